using Azure;
using Azure.Storage.Blobs;
using Azure.Storage.Blobs.Models;

namespace Zhupi.Pipeline.Storage;

internal static class BlobExtensions
{
    public static IAsyncEnumerable<BlobItem> ListAsync(this BlobContainerClient container, string prefix, CancellationToken cancellation) =>
        container.GetBlobsAsync(BlobTraits.None, BlobStates.None, prefix, cancellation);

    /// <summary>The names of the top-level folders that start with a prefix.</summary>
    public static IAsyncEnumerable<string> FoldersAsync(
        this BlobContainerClient container, string prefix, CancellationToken cancellation) =>
        container.GetBlobsByHierarchyAsync(BlobTraits.None, BlobStates.None, "/", prefix, cancellation)
            .Where(item => item.IsPrefix)
            .Select(item => item.Prefix.TrimEnd('/'));

    /// <summary>The blob's content, or null if there is no such blob.</summary>
    public static async Task<BinaryData?> TryReadAsync(this BlobClient blob, CancellationToken cancellation) =>
        (await blob.TryDownloadAsync(cancellation))?.Content;

    /// <summary>The same, with its ETag.</summary>
    public static async Task<BlobDownloadResult?> TryDownloadAsync(this BlobClient blob, CancellationToken cancellation)
    {
        try
        {
            return await blob.DownloadContentAsync(cancellation);
        }
        catch (RequestFailedException error) when (error.Status == 404)
        {
            return null;
        }
    }

    /// <summary>Writes a blob unless it exists, so that all its readers see the same content.</summary>
    /// <returns>Whether this call wrote it.</returns>
    public static async Task<bool> WriteOnceAsync(this BlobClient blob, BinaryData content, CancellationToken cancellation)
    {
        try
        {
            await blob.UploadAsync(content, overwrite: false, cancellation);
            return true;
        }
        catch (RequestFailedException error) when (error.ErrorCode == BlobErrorCode.BlobAlreadyExists || error.Status == 412)
        {
            return false;
        }
    }

    public static Task DeleteAllAsync(this BlobContainerClient container, List<BlobItem> blobs, CancellationToken cancellation) =>
        Parallel.ForEachAsync(
            blobs,
            new ParallelOptions { MaxDegreeOfParallelism = 8, CancellationToken = cancellation },
            async (blob, token) => await container.DeleteBlobIfExistsAsync(blob.Name, cancellationToken: token));

    /// <summary>Deletes a blob unless it was written again after it was seen.</summary>
    public static async Task DeleteUnchangedAsync(this BlobClient blob, ETag seen, CancellationToken cancellation)
    {
        try
        {
            await blob.DeleteIfExistsAsync(DeleteSnapshotsOption.IncludeSnapshots, new() { IfMatch = seen }, cancellation);
        }
        catch (RequestFailedException error) when (error.Status == 412)
        {
            // The newer content is somebody else's to keep or delete.
        }
    }
}
