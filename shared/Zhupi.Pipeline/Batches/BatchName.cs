using Zhupi.Grading.Intake;
using Zhupi.Grading.Localization;

namespace Zhupi.Pipeline.Batches;

/// <summary>A batch is named after its blob, folders and all, without the extension.</summary>
internal static class BatchName
{
    public const int Longest = 250;

    public static string OfBlob(string blobName) =>
        blobName.LastIndexOf('.') is var dot && dot > blobName.LastIndexOf('/') + 1 ? blobName[..dot] : blobName;

    /// <summary>The blob that holds a file as the batch of this name.</summary>
    public static string ToBlob(string batch, string fileName)
    {
        Validate(batch);

        // Without an extension, the end of a name such as "2026.03" would be taken for one.
        return batch + (Path.GetExtension(fileName) is { Length: > 1 } extension ? extension : ".batch");
    }

    /// <summary>Refuses what Blob storage, a URL or a folder's name would silently alter.</summary>
    /// <exception cref="UnreadableBatchException">It cannot be a batch's name.</exception>
    public static void Validate(string name)
    {
        var fault = name switch
        {
            { Length: > Longest } => Message.Of("batch.nameTooLong", Longest),
            _ when name.Any(character => char.IsControl(character) || character is '\\' or >= '\uFFFE') =>
                Message.Of("batch.nameCharacter"),
            _ when name.Split('/').Any(string.IsNullOrWhiteSpace) => Message.Of("batch.nameEmpty"),
            _ when name.Split('/').Any(part => part.Trim('.').Length == 0) => Message.Of("batch.nameOnlyDots"),
            _ when name.Contains("./", StringComparison.Ordinal) => Message.Of("batch.nameEndsInDot"),
            _ => null,
        };
        if (fault is not null)
        {
            throw new UnreadableBatchException(fault);
        }
    }
}
