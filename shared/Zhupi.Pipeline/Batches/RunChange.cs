namespace Zhupi.Pipeline.Batches;

/// <summary>Why a batch's report may differ from the one before.</summary>
/// <param name="Changed">Any of upload, code, model and rules.</param>
internal sealed record RunChange(IReadOnlyList<string> Changed, string PreviousChecker, long PreviousErrors)
{
    private static readonly string[] VersionParts = ["code", "model", "rules"];

    public static RunChange Between(Run previous, Run next)
    {
        var parts = VersionParts.Zip(previous.Checker!.Split('-'), next.Checker!.Split('-'))
            .Where(part => part.Second != part.Third)
            .Select(part => part.First);
        return new([.. previous.Upload == next.Upload ? parts : parts.Prepend("upload")], previous.Checker, previous.Errors);
    }
}
