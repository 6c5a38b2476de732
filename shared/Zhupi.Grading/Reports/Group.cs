using Zhupi.Checking;
using Zhupi.Grading.Statistics;

namespace Zhupi.Grading.Reports;

/// <summary>A group of essays in a report.</summary>
/// <param name="Scope"><c>batch</c>, <c>level</c>, <c>l1</c>, <c>class</c>, <c>title</c> or <c>learner</c>.</param>
internal sealed record Group(string Scope, string? Name, Stats Stats)
{
    public LearnerStats? Learner => Stats as LearnerStats;

    public static IEnumerable<Group> AboveLearners(ReportSource source) => source.Groups.StatedGroupings
        .SelectMany(grouping => source.Groups[grouping].Select(group => new Group(grouping.ToId(), group.Key, source.StatsOf(group.Value))))
        .Prepend(new Group("batch", source.Batch, source.StatsOf(source.Groups.Totals)));

    public static IAsyncEnumerable<Group> Learners(ReportSource source) =>
        source.LearnerStatistics.Select(learner => new Group("learner", learner.LearnerId, learner));
}
