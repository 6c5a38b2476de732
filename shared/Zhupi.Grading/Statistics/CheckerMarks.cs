using System.Text.Json.Serialization;
using Zhupi.Grading.Reviews;
using Zhupi.Grading.Tallies;

namespace Zhupi.Grading.Statistics;

/// <summary>How the checker's marks fared in the essays that teachers have reviewed: its accuracy in this school.</summary>
internal sealed record CheckerMarks : Verdicts
{
    public CheckerMarks(Tally tally)
        : base(tally.Verdicts.Values.Aggregate(None, (sum, category) => sum.Plus(category))) =>
        ByCategory = tally.Verdicts.OrderByDescending(category => category.Value.Shown)
            .ThenBy(category => category.Key, StringComparer.Ordinal).ToDictionary();

    /// <summary>The most often shown first.</summary>
    [JsonPropertyOrder(1)]
    public IReadOnlyDictionary<string, Verdicts> ByCategory { get; }
}
