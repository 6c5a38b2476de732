using System.Text.Json.Serialization;
using Azure;
using Azure.Storage;
using Azure.Storage.Blobs;
using Azure.Storage.Blobs.Models;
using Zhupi.Grading;
using Zhupi.Grading.Intake;
using Zhupi.Pipeline.Storage;

namespace Zhupi.Pipeline.Batches;

/// <summary>One version of an uploaded blob. New content and new metadata both change the ETag.</summary>
internal sealed record Upload(string Blob, string ETag, DateTimeOffset At, long Bytes)
{
    [JsonIgnore]
    public string Batch => BatchName.OfBlob(Blob);

    [JsonIgnore]
    public ETag Condition => new($"\"{ETag}\"");

    public static Upload Of(BlobItem blob) => new(
        blob.Name, blob.Properties.ETag.ToString()!.Trim('"'), blob.Properties.LastModified!.Value, blob.Properties.ContentLength ?? 0);
}

/// <summary>The container that users upload to.</summary>
internal sealed class UploadStore(StorageAccount storage)
{
    private const int BlockBytes = 8 << 20;

    private readonly BlobContainerClient container = storage.Blobs.GetBlobContainerClient(Names.Containers.Uploads);

    public Task WriteAsync(string blobName, Stream content, BatchSettings settings, CancellationToken cancellation) =>
        container.GetBlobClient(blobName).UploadAsync(
            content,
            new BlobUploadOptions
            {
                Metadata = settings.ToMetadata(),
                TransferOptions = new StorageTransferOptions { InitialTransferSize = BlockBytes, MaximumTransferSize = BlockBytes },
            },
            cancellation);

    public IAsyncEnumerable<Upload> ListAsync(CancellationToken cancellation) =>
        container.ListAsync("", cancellation).Where(IsFile).Select(Upload.Of);

    /// <summary>The batch's newest blob, with its settings. It replaces those of other extensions, which are deleted.</summary>
    /// <param name="known">What the batch was last made from. Times are whole seconds, so in a tie the other blob is the newer.</param>
    public async Task<(Upload Upload, Dictionary<string, string> Settings)?> SettleNewestAsync(
        string batch, Upload? known, CancellationToken cancellation)
    {
        var blobs = await BlobsOfAsync(batch, cancellation);
        var newest = blobs.MaxBy(blob => (blob.Properties.LastModified, Upload.Of(blob) != known));
        foreach (var replaced in blobs.Where(blob => blob != newest).Select(Upload.Of))
        {
            await container.GetBlobClient(replaced.Blob).DeleteUnchangedAsync(replaced.Condition, cancellation);
        }

        return newest is null ? null
            : (Upload.Of(newest), BatchSettings.SelectKnownKeys(newest.Metadata ?? new Dictionary<string, string>()));
    }

    /// <summary>A seekable copy on disk, or null if the blob has been replaced or deleted.</summary>
    /// <exception cref="UnreadableBatchException">It is too large.</exception>
    public async Task<Stream?> DownloadAsync(Upload upload, CancellationToken cancellation)
    {
        if (upload.Bytes > Limits.Standard.FileBytes)
        {
            throw new UnreadableBatchException(upload.Blob, Limits.Standard.FileTooLarge);
        }

        var options = new BlobDownloadOptions { Conditions = new() { IfMatch = upload.Condition } };
        var file = Spool.TemporaryFile();
        try
        {
            using var download = (await container.GetBlobClient(upload.Blob).DownloadStreamingAsync(options, cancellation)).Value;
            await download.Content.CopyToAsync(file, cancellation);
            file.Position = 0;
            return file;
        }
        catch (Exception error)
        {
            await file.DisposeAsync();
            if (error is RequestFailedException { Status: 404 or 412 })
            {
                return null;
            }

            throw;
        }
    }

    /// <returns>Whether there was any.</returns>
    public async Task<bool> DeleteAsync(string batch, CancellationToken cancellation)
    {
        var blobs = await BlobsOfAsync(batch, cancellation);
        foreach (var blob in blobs)
        {
            await container.DeleteBlobIfExistsAsync(blob.Name, DeleteSnapshotsOption.IncludeSnapshots, cancellationToken: cancellation);
        }

        return blobs.Count > 0;
    }

    private ValueTask<List<BlobItem>> BlobsOfAsync(string batch, CancellationToken cancellation) => container
        .GetBlobsAsync(BlobTraits.Metadata, BlobStates.None, batch, cancellation)
        .Where(blob => IsFile(blob) && BatchName.OfBlob(blob.Name) == batch)
        .ToListAsync(cancellation);

    // Some tools stand an empty blob in for a folder.
    private static bool IsFile(BlobItem blob) => !blob.Name.EndsWith('/');
}
