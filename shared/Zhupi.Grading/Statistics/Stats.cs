using System.Text.Json.Serialization;
using Zhupi.Checking;
using Zhupi.Checking.Explaining;
using Zhupi.Grading.Tallies;

namespace Zhupi.Grading.Statistics;

/// <summary>
/// What a report says of any group of essays. The names are those of report.json; docs/reports.md defines each. Figures are worked
/// out when they are read, since most formats need few of them.
/// </summary>
internal class Stats(Tally tally, Language language, int commonest = 20)
{
    /// <summary>A group with fewer essays is marked as small, and so is one with too few learners to compare.</summary>
    public const int SmallBelow = 20;

    public long Essays => tally.Essays;

    public long ReviewedEssays => tally[Total.ReviewedEssays];

    public long Learners => tally.Learners.Count;

    /// <summary>Left out unless true.</summary>
    public bool? LearnersEstimated => tally.Learners.IsEstimate ? true : null;

    public long Characters => tally.Characters;

    public long Sentences => tally[Total.Sentences];

    public bool Small => Essays < SmallBelow || tally.Clusters.Count is > 0 and < Spread.FewestLearners;

    public long Errors => tally.Errors.Count;

    public Rate Rate => field ??= RateOf(tally.Errors, cluster => cluster.Errors);

    public double EstimatedGrammarErrors => tally[Total.EstimatedThousandths] / 1000.0;

    public double EstimatedGrammarErrorsPer100 => Rate.Per100Characters(EstimatedGrammarErrors, Characters);

    /// <summary>The mean of the essays' advisory scores.</summary>
    public double? Score => tally[Total.ScoredEssays] == 0 ? null : Math.Round((double)tally[Total.Score] / tally[Total.ScoredEssays], 1);

    /// <summary>Left out if all have a score.</summary>
    public long? UnscoredEssays => Essays - tally[Total.ScoredEssays] is var unscored and > 0 ? unscored : null;

    public IReadOnlyDictionary<string, long> ByType =>
        field ??= TypeIds.All.ToDictionary(type => type.Id(), type => tally.Types[(int)type]);

    /// <summary>The commonest first.</summary>
    public IReadOnlyDictionary<string, long> ByCategory => field ??= RankCategories(found => found.Count);

    public IReadOnlyList<CommonError> CommonErrors => field ??= Explain(tally.Mistakes.Ranked);

    /// <summary>Left out until an essay has been reviewed.</summary>
    public CheckerMarks? CheckerMarks => ReviewedEssays == 0 ? null : new(tally);

    public LeProfile Le => field ??= LeProfile.Of(tally);

    public OneClassifierStats OneClassifier => new(
        tally.OneClassifier.Count,
        RateOf(tally.OneClassifier, cluster => cluster.OneClassifier),
        tally.YiGe.Count,
        tally[Total.RedundantOneClassifier],
        tally[Total.MissingOneClassifier]);

    public static Dictionary<string, Stats> OfEach(IReadOnlyDictionary<string, Tally> groups, Language language) =>
        groups.ToDictionary(group => group.Key, group => new Stats(group.Value, language));

    protected Dictionary<string, long> RankCategories(Func<Occurrences, long> measure) => tally.Categories
        .Select(category => KeyValuePair.Create(category.Key, measure(category.Value)))
        .Where(category => category.Value > 0)
        .OrderByDescending(category => category.Value).ThenBy(category => category.Key, StringComparer.Ordinal)
        .ToDictionary();

    protected List<CommonError> Explain(IEnumerable<MistakeCount> mistakes) =>
        [.. mistakes.Take(commonest).Select(count => CommonError.Of(count, language))];

    private Rate RateOf(Occurrences found, Func<Cluster, long> inCluster) =>
        tally.HasClusters ? Rate.Of(new Spread(tally.Clusters, inCluster)) : Rate.Of(found, tally);
}

/// <param name="Redundant">Findings that delete 一 + classifier.</param>
/// <param name="Missing">Findings that add it.</param>
internal sealed record OneClassifierStats(long Uses, Rate Rate, long YiGe, long Redundant, long Missing);

/// <summary>An error as it was made again and again, with its correction.</summary>
internal sealed record CommonError(
    string Type,
    string Category,
    string Original,
    string? Correction,
    long Count,
    long Essays,
    string Message,
    IReadOnlyList<Example> Examples,
    [property: JsonIgnore] Finding Finding)
{
    public static CommonError Of(MistakeCount count, Language language)
    {
        var (type, category, original, correction) = count.Mistake;
        var finding = new Finding
        {
            Offset = 0,
            Length = original.Length,
            Original = original,
            Type = type,
            Category = category,
            Rule = "",
            Suggestions = correction is null ? [] : [correction],
            Confidence = 1,
        };
        return new CommonError(
            type.Id(), category, original, correction, count.Count, count.Essays, finding.Explain(language), count.Examples, finding);
    }
}
