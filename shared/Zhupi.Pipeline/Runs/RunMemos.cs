using Azure;
using Azure.Storage.Blobs;
using Zhupi.Pipeline.Batches;
using Zhupi.Pipeline.Storage;

namespace Zhupi.Pipeline.Runs;

/// <summary>Blobs in a run's folder that only save time: a reader who finds none works it out from the run's results.</summary>
internal sealed class RunMemos(StorageAccount storage, BatchTable batches, ReadCache cache)
{
    private readonly BlobContainerClient container = storage.Blobs.GetBlobContainerClient(Names.Containers.Runs);

    /// <summary>Null if there is none, or none that this release can read.</summary>
    /// <param name="isCurrent">For a memo that is written anew when what it was worked out from changes.</param>
    public async Task<T?> FindAsync<T>(string runId, string name, Func<T, bool> isCurrent, CancellationToken cancellation)
        where T : class
    {
        var blob = BlobOf(runId, name);
        if (cache.Find<T>(blob.Name) is { } kept && isCurrent(kept))
        {
            return kept;
        }

        try
        {
            return await blob.TryReadAsync(cancellation) is { } stored && StoredJson.Read<T>(stored) is var memo && isCurrent(memo)
                ? cache.Keep(blob.Name, memo, stored.Length)
                : null;
        }
        catch (InvalidDataException)
        {
            return null;
        }
    }

    /// <summary>For a stage, whose guard removes what it wrote if the run is given up.</summary>
    public async Task WriteAsync<T>(string runId, string name, T memo, CancellationToken cancellation)
        where T : class
    {
        var (blob, stored) = (BlobOf(runId, name), StoredJson.Write(memo));
        cache.Keep(blob.Name, memo, stored.Length);
        await blob.UploadAsync(stored, overwrite: true, cancellation);
    }

    /// <summary>For a reader, who may be too late for the run, and may not be allowed to write.</summary>
    public async Task OfferAsync<T>(Batch batch, string name, T memo, CancellationToken cancellation)
        where T : class
    {
        var runId = batch.Published!.Id;
        try
        {
            await WriteAsync(runId, name, memo, cancellation);
            if ((await batches.FindAsync(batch.Name, cancellation))?.Keeps(runId) != true)
            {
                await BlobOf(runId, name).DeleteIfExistsAsync(cancellationToken: cancellation);
            }
        }
        catch (RequestFailedException)
        {
            // The next reader works it out again, and the sweep removes one that is left over.
        }
    }

    private BlobClient BlobOf(string runId, string name) => container.GetBlobClient($"{runId}/{name}.json");
}
