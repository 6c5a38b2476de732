using Zhupi.Grading.Localization;

namespace Zhupi.Grading.Intake;

/// <summary>How much a batch may hold. Tests lower these to reach them cheaply.</summary>
internal sealed record Limits
{
    private const long Megabyte = 1 << 20;

    public static Limits Standard { get; } = new();

    public long FileBytes { get; init; } = 200 * Megabyte;

    /// <summary>What all the zips, workbooks and documents in a batch may expand to, together.</summary>
    public long ExpandedBytes { get; init; } = 1000 * Megabyte;

    public int Essays { get; init; } = 200_000;

    public int EssayCharacters { get; init; } = 50_000;

    /// <summary>The longest id, native language or title.</summary>
    public int NameCharacters { get; init; } = 1_000;

    /// <summary>The most that is held in memory at once: a row of a table, or a file that is one essay.</summary>
    public int RowCharacters { get; init; } = 4_000_000;

    public Message FileTooLarge => Message.Of("limit.fileBytes", InMegabytes(FileBytes));

    public Message ExpandsTooFar => Message.Of("limit.expandedBytes", InMegabytes(ExpandedBytes));

    public Message RowTooLong => Message.Of("limit.row", $"{EssayCharacters:N0}");

    private static string InMegabytes(long bytes) => $"{(double)bytes / Megabyte:#,0.###} MB";
}
