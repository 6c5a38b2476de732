using Azure;
using Azure.Storage.Blobs;
using Azure.Storage.Blobs.Models;
using Zhupi.Grading.Essays;
using Zhupi.Pipeline.Storage;

namespace Zhupi.Pipeline.Reviews;

/// <summary>The teachers' reviews, a blob for each. They belong to a batch and not to a run, and so outlive every regrade.</summary>
internal sealed class ReviewStore(StorageAccount storage, ReadCache cache)
{
    private const string Extension = ".json";
    private const int ReviewsAtOnce = 16;

    private readonly BlobContainerClient container = storage.Blobs.GetBlobContainerClient(Names.Containers.Reviews);

    /// <summary>In the order of their keys. One request for every 5,000.</summary>
    public async Task<List<ReviewVersion>> ListAsync(string batch, CancellationToken cancellation) =>
        await container.ListAsync($"{StorageKey.Of(batch)}/", cancellation)
            .Select(blob => VersionOf(blob.Name, blob.Properties.ETag!.Value))
            .ToListAsync(cancellation);

    public async Task<SavedReview?> FindAsync(string batch, string key, CancellationToken cancellation) =>
        EssayKeys.IsKey(key) && BlobOf(batch, key) is var blob && await blob.TryDownloadAsync(cancellation) is { } stored
            ? Keep(blob, StoredJson.Read<SavedReview>(stored.Content), stored.Details.ETag, stored.Content.Length)
            : null;

    /// <summary>In the order of their keys. Only those that have changed since this process last read them are fetched.</summary>
    public async Task<List<SavedReview>> ReadAllAsync(string batch, CancellationToken cancellation)
    {
        List<SavedReview> reviews = [];
        foreach (var some in (await ListAsync(batch, cancellation)).Chunk(ReviewsAtOnce))
        {
            var read = await Task.WhenAll(some.Select(async version =>
                cache.Find<SavedReview>($"{NameOf(batch, version.Key)}@{version.ETag}")
                ?? await FindAsync(batch, version.Key, cancellation)));
            reviews.AddRange(read.OfType<SavedReview>());
        }

        return reviews;
    }

    /// <param name="replaced">Null if there is to be none.</param>
    /// <returns>Null if the essay's review is no longer the one that was to be replaced.</returns>
    public async Task<SavedReview?> TryWriteAsync(
        string batch, string key, SavedReview review, SavedReview? replaced, CancellationToken cancellation)
    {
        var (blob, content) = (BlobOf(batch, key), StoredJson.Write(review));
        try
        {
            var conditions = replaced is null ? new() { IfNoneMatch = ETag.All } : Unchanged(replaced.Version);
            var written = await blob.UploadAsync(content, new BlobUploadOptions { Conditions = conditions }, cancellation);
            return Keep(blob, review, written.Value.ETag, content.Length);
        }
        catch (RequestFailedException error) when (error.Status == 412 || error.ErrorCode is "BlobAlreadyExists" or "BlobNotFound")
        {
            return null;
        }
    }

    /// <summary>Deletes a review unless it has been saved again since.</summary>
    public Task DeleteAsync(string batch, ReviewVersion version, CancellationToken cancellation) =>
        BlobOf(batch, version.Key).DeleteUnchangedAsync(Unchanged(version).IfMatch!.Value, cancellation);

    public Task DeleteAllAsync(string batch, CancellationToken cancellation) =>
        DeleteAllAsync(StorageKey.Of(batch), () => Task.FromResult(true), cancellation);

    /// <param name="isAbandoned">Asked after the reviews are listed, so that none of a batch that has come back can be among them.</param>
    public async Task DeleteAllAsync(string batchKey, Func<Task<bool>> isAbandoned, CancellationToken cancellation)
    {
        if (await container.ListAsync($"{batchKey}/", cancellation).ToListAsync(cancellation) is [_, ..] blobs && await isAbandoned())
        {
            await container.DeleteAllAsync(blobs, cancellation);
        }
    }

    /// <summary>The <see cref="StorageKey"/> of each batch that has any.</summary>
    public IAsyncEnumerable<string> BatchKeysAsync(CancellationToken cancellation) => container.FoldersAsync("", cancellation);

    private static string NameOf(string batch, string key) => $"{StorageKey.Of(batch)}/{key}{Extension}";

    private static ReviewVersion VersionOf(string blobName, ETag tag) =>
        new(blobName[(StorageKey.Length + 1)..^Extension.Length], tag.ToString().Trim('"'));

    private static BlobRequestConditions Unchanged(ReviewVersion version) => new() { IfMatch = new ETag($"\"{version.ETag}\"") };

    private BlobClient BlobOf(string batch, string key) => container.GetBlobClient(NameOf(batch, key));

    private SavedReview Keep(BlobClient blob, SavedReview review, ETag tag, long bytes)
    {
        var version = VersionOf(blob.Name, tag);
        return cache.Keep($"{blob.Name}@{version.ETag}", review with { Version = version }, bytes);
    }
}
