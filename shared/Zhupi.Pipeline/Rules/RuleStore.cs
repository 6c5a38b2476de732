using System.Text;
using Azure.Storage.Blobs;
using Zhupi.Checking.Rules;
using Zhupi.Grading.Intake;
using Zhupi.Grading.Localization;
using Zhupi.Pipeline.Batches;
using Zhupi.Pipeline.Storage;

namespace Zhupi.Pipeline.Rules;

/// <summary>The container of rules: the school's, and those that came with a batch.</summary>
internal sealed class RuleStore(StorageAccount storage)
{
    public const string SchoolBlob = "school.yaml";

    private static readonly UTF8Encoding StrictUtf8 = new(encoderShouldEmitUTF8Identifier: true, throwOnInvalidBytes: true);

    private readonly BlobContainerClient container = storage.Blobs.GetBlobContainerClient(Names.Containers.Rules);

    public Task<RuleFile?> ReadSchoolAsync(CancellationToken cancellation) => ReadAsync(SchoolBlob, cancellation);

    /// <param name="rules">Null to have none.</param>
    public Task WriteSchoolAsync(RuleFile? rules, CancellationToken cancellation) => rules is null
        ? container.DeleteBlobIfExistsAsync(SchoolBlob, cancellationToken: cancellation)
        : WriteAsync(SchoolBlob, rules, cancellation);

    public async Task<RuleFile?> ReadForBatchAsync(BatchSettings settings, CancellationToken cancellation) =>
        settings.RulesBlob is not { Length: > 0 } blob ? null : await ReadAsync(blob, cancellation)
        ?? throw new UnreadableBatchException(Message.Of("setting.rules", $"{Names.Containers.Rules}/{blob}"));

    /// <returns>The blob's name. It follows the content, so the rules of a run in progress are never overwritten.</returns>
    public async Task<string> WriteForBatchAsync(string batch, RuleFile rules, CancellationToken cancellation)
    {
        var blob = $"{FolderOf(batch)}{StorageKey.Of(rules.Yaml)}.yaml";
        await WriteAsync(blob, rules, cancellation);
        return blob;
    }

    /// <param name="keep">The rules of this upload stay, and so do any that may belong to an upload still on its way.</param>
    public async Task DeleteForBatchAsync(string batch, (Upload Upload, string? Blob)? keep, CancellationToken cancellation)
    {
        await foreach (var blob in container.ListAsync(FolderOf(batch), cancellation))
        {
            if (keep is not var (upload, kept) || (blob.Name != kept && blob.Properties.LastModified < upload.At - TimeSpan.FromHours(1)))
            {
                await container.GetBlobClient(blob.Name).DeleteUnchangedAsync(Upload.Of(blob).Condition, cancellation);
            }
        }
    }

    private static string FolderOf(string batch) => $"batches/{StorageKey.Of(batch)}/";

    private async Task WriteAsync(string blob, RuleFile rules, CancellationToken cancellation) =>
        await container.GetBlobClient(blob).UploadAsync(BinaryData.FromString(rules.Yaml), overwrite: true, cancellation);

    private async Task<RuleFile?> ReadAsync(string blob, CancellationToken cancellation)
    {
        if (await container.GetBlobClient(blob).TryReadAsync(cancellation) is not { } content)
        {
            return null;
        }

        var name = $"{Names.Containers.Rules}/{blob}";
        try
        {
            using var reader = new StreamReader(content.ToStream(), StrictUtf8);
            return new RuleFile(name, await reader.ReadToEndAsync(cancellation));
        }
        catch (DecoderFallbackException error)
        {
            throw new RulesException(name, 1, "this is not UTF-8 text. Save it as UTF-8.", error);
        }
    }
}
