using Azure;
using Azure.Storage.Blobs;
using Zhupi.Grading.Temporary;

namespace Zhupi.Pipeline.Storage;

/// <summary>Keeps what the temporary disk has no room for in blobs.</summary>
internal sealed class BlobOverflow(StorageAccount storage) : IOverflow
{
    /// <summary>Well past the longest that a function may run.</summary>
    public static readonly TimeSpan Lifetime = TimeSpan.FromHours(2);

    private readonly BlobContainerClient container = storage.Blobs.GetBlobContainerClient(Names.Containers.Scratch);

    public void Write(string name, ReadOnlyMemory<byte> content) =>
        container.GetBlobClient(name).Upload(BinaryData.FromBytes(content), overwrite: true);

    public void Read(string name, int offset, Span<byte> target)
    {
        using var download = container.GetBlobClient(name).DownloadStreaming(new() { Range = new(offset, target.Length) }).Value;
        download.Content.ReadExactly(target);
    }

    public void Delete(string name)
    {
        try
        {
            container.DeleteBlobIfExists(name);
        }
        catch (Exception error) when (error is RequestFailedException or AggregateException)
        {
            // The work that it served is done, and the sweep will remove it.
        }
    }

    /// <summary>Removes what workers that died have left.</summary>
    public async Task DeleteOlderAsync(TimeSpan age, CancellationToken cancellation)
    {
        await foreach (var blob in container.ListAsync("", cancellation))
        {
            if (DateTimeOffset.UtcNow - blob.Properties.LastModified >= age)
            {
                await container.DeleteBlobIfExistsAsync(blob.Name, cancellationToken: cancellation);
            }
        }
    }
}
