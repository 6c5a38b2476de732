using System.Globalization;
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
/// <param name="At">When the user uploaded it, which a transcript takes over from the file that it replaces.</param>
internal sealed record Upload(string Blob, string ETag, DateTimeOffset At, long Bytes)
{
    private const string ReplacesKey = "transcriptof";
    private const string AtKey = "uploadedat";

    /// <summary>If it is the <see cref="Transcript"/> that an erasure left, the ETag of the version that it replaced.</summary>
    public string? Replaces { get; init; }

    [JsonIgnore]
    public string Batch => BatchName.OfBlob(Blob);

    [JsonIgnore]
    public ETag Condition => new($"\"{ETag}\"");

    public static Upload Of(BlobItem blob)
    {
        var (properties, metadata) = (blob.Properties, blob.Metadata?.AsReadOnly());
        var at = DateTimeOffset.TryParse(metadata?.GetValueOrDefault(AtKey), CultureInfo.InvariantCulture, out var first)
            ? first
            : properties.LastModified!.Value;
        return new(blob.Name, properties.ETag.ToString()!.Trim('"'), at, properties.ContentLength ?? 0)
        {
            Replaces = metadata?.GetValueOrDefault(ReplacesKey),
        };
    }

    /// <summary>A transcript needs no file's name, which may be the erased learner's.</summary>
    public static Dictionary<string, string> SettingsOfTranscript(IReadOnlyDictionary<string, string> settings) =>
        new(settings.Where(setting => setting.Key != BatchSettings.FileNameKey));

    /// <summary>For a transcript that is to replace this.</summary>
    public Dictionary<string, string> MetadataOfTranscript(IReadOnlyDictionary<string, string> settings) =>
        new(SettingsOfTranscript(settings).Where(setting => setting.Value != ""))
        {
            [ReplacesKey] = ETag,
            [AtKey] = At.ToString("O", CultureInfo.InvariantCulture),
        };
}

/// <summary>The container that users upload to.</summary>
internal sealed class UploadStore(StorageAccount storage)
{
    private const int BlockBytes = 8 << 20;

    private readonly BlobContainerClient container = storage.Blobs.GetBlobContainerClient(Names.Containers.Uploads);

    public Task WriteAsync(string blobName, Stream content, BatchSettings settings, CancellationToken cancellation) =>
        container.GetBlobClient(blobName).UploadAsync(content, OptionsOf(settings.ToMetadata()), cancellation);

    /// <summary>Puts a transcript in an upload's place, unless the user has replaced or deleted that meanwhile.</summary>
    public async Task TryReplaceAsync(
        Upload upload, Stream transcript, IReadOnlyDictionary<string, string> settings, CancellationToken cancellation)
    {
        try
        {
            transcript.Position = 0;
            var options = OptionsOf(upload.MetadataOfTranscript(settings), new() { IfMatch = upload.Condition });
            await container.GetBlobClient(upload.Blob).UploadAsync(transcript, options, cancellation);
        }
        catch (RequestFailedException error) when (error.Status is 404 or 412)
        {
            // What is there now is not what was transcribed.
        }
    }

    public IAsyncEnumerable<Upload> ListAsync(CancellationToken cancellation) =>
        container.GetBlobsAsync(BlobTraits.Metadata, BlobStates.None, "", cancellation).Where(IsFile).Select(Upload.Of);

    /// <summary>The batch's newest blob, with its settings. It replaces those of other extensions, which are deleted.</summary>
    /// <param name="known">What the batch was last made from. Times are whole seconds, so in a tie the other blob is the newer.</param>
    public async Task<(Upload Upload, Dictionary<string, string> Settings)?> SettleNewestAsync(
        string batch, Upload? known, CancellationToken cancellation)
    {
        var blobs = await BlobsOfAsync(batch, cancellation);
        var newest = blobs.MaxBy(blob => (Upload.Of(blob).At, Upload.Of(blob) != known));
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
        // A transcript is not compressed, as the file that it stands for may have been.
        if (upload.Bytes > (upload.Replaces is null ? Limits.Standard.FileBytes : Limits.Standard.ExpandedBytes))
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

    private static BlobUploadOptions OptionsOf(Dictionary<string, string> metadata, BlobRequestConditions? conditions = null) => new()
    {
        Metadata = metadata,
        Conditions = conditions,
        TransferOptions = new StorageTransferOptions { InitialTransferSize = BlockBytes, MaximumTransferSize = BlockBytes },
    };

    // Some tools stand an empty blob in for a folder.
    private static bool IsFile(BlobItem blob) => !blob.Name.EndsWith('/');
}
