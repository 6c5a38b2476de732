using Zhupi.Checking;
using Zhupi.Checking.Explaining;
using Zhupi.Grading.Flags;

namespace Zhupi.Grading.Reports;

/// <summary>A report's flagged essays, as report.json has them.</summary>
/// <param name="List">Duplicates first, then by the other flags; otherwise in the batches' order.</param>
internal sealed record FlaggedJson(int Essays, IReadOnlyDictionary<string, int> ByFlag, IReadOnlyList<FlaggedEssayJson> List)
{
    public static FlaggedJson Of(IEnumerable<(string? Batch, Screening Screening)> batches, Language language)
    {
        var essays = batches.SelectMany(batch => batch.Screening.Flagged, (batch, essay) => (batch.Batch, essay.Name, essay.Flags))
            .OrderBy(essay => essay.Flags[0].Kind).ToList();
        return new FlaggedJson(
            essays.Count,
            essays.SelectMany(essay => essay.Flags).CountBy(flag => flag.Kind).OrderBy(count => count.Key)
                .ToDictionary(count => count.Key.ToId(), count => count.Value),
            essays.ConvertAll(essay => new FlaggedEssayJson(
                essay.Name.Key,
                essay.Name.EssayId,
                essay.Name.LearnerId,
                essay.Name.LearnerName,
                essay.Batch,
                [.. essay.Flags.Select(flag => flag.Kind.ToId())],
                [.. essay.Flags.Select(flag => FlagJson.Of(flag with { Passages = null }, language))])));
    }
}

internal sealed record FlaggedEssayJson(
    string Key,
    string EssayId,
    string LearnerId,
    string? LearnerName,
    string? Batch,
    IReadOnlyList<string> Flags,
    IReadOnlyList<FlagJson> FlagDetails);

/// <summary>A flag as users' JSON has it.</summary>
internal sealed record FlagJson(
    string Flag,
    string Message,
    double? Share,
    EssayName? Other,
    IReadOnlyList<FlaggedPassage>? Passages,
    int? Characters,
    int? Minimum,
    bool? NeedsRegrade)
{
    public static FlagJson Of(Flag flag, Language language) => new(
        flag.Kind.ToId(), flag.Explain(language), flag.Share, flag.Other, flag.Passages, flag.Characters, flag.Minimum, flag.NeedsRegrade);
}
