using Zhupi.Checking;
using Zhupi.Grading.Intake.Values;
using Zhupi.Grading.Statistics;
using Zhupi.Grading.Tallies;
using static Zhupi.Cli.Output.Terminal;
using static Zhupi.Cli.Output.Wording;

namespace Zhupi.Cli.Output;

/// <summary>The gist of a report, for the terminal.</summary>
internal static class ReportView
{
    /// <summary>A table of the levels, and one of the classes if any is stated.</summary>
    public static void PrintGroups(GroupTallies groups)
    {
        var (totals, hasSmall) = (StatsOf(groups.Totals), false);
        foreach (var grouping in groups.StatedGroupings.Where(grouping => grouping != Grouping.L1))
        {
            List<(string Name, Stats Stats)> rows =
                [.. groups[grouping].Select(group => (Stated(group.Key), StatsOf(group.Value))), (Say("all"), totals)];
            hasSmall |= rows.Exists(row => row.Stats.Small);
            PrintTable(
                Headings(grouping.ToId(), ">essays", ">characters", ">errorsFound", ">spelling", ">grammar", ">per100", ">interval"),
                rows.Select(row => CellsOf(row.Name, row.Stats)));
        }

        if (hasSmall)
        {
            Print(Say("report.small", Stats.SmallBelow));
        }

        PrintCaveat(totals);
    }

    public static void PrintLearner(LearnerStats learner)
    {
        string?[] particulars =
        [
            learner.LearnerName == learner.LearnerId ? null : learner.LearnerName, learner.Class, Stated(learner.Level),
            Stated(NativeLanguages.Translate(learner.L1, Wording.Language)),
        ];
        Print(Say(
            "report.learner",
            learner.LearnerId,
            string.Join(", ", particulars.OfType<string>()),
            Count(learner.Essays, "essay"),
            Count(learner.Errors, "error")));
        PrintTable(
            Headings("batch", "level", ">essays", ">characters", ">errorsFound", ">per100", ">interval"),
            learner.Progress.Select(string[] (batch) =>
            [
                batch.Batch, Stated(batch.Level), Number(batch.Essays), Number(batch.Characters), Number(batch.Errors),
                Number(batch.Rate.Per100, 2), Interval(batch.Rate),
            ]));
        if (learner.CommonErrors.Count > 0)
        {
            PrintTable(
                Headings(">times", ">essays", "commonErrors"),
                learner.CommonErrors.Select(string[] (error) => [Number(error.Count), Number(error.Essays), error.Message]));
        }

        if (learner.Standing is { } standing)
        {
            var phrase = standing.Small ? "report.standingOfFew" : "report.standing";
            Print(Say(phrase, standing.Percentile, Count(standing.LevelEssays, "essay"), standing.Level));
        }

        PrintCaveat(learner);
    }

    private static Stats StatsOf(Tally tally) => new(tally, Wording.Language, commonest: 0);

    private static string[] CellsOf(string name, Stats stats)
    {
        var spelling = stats.ByType[ErrorType.Spelling.ToId()];
        return
        [
            name + (stats.Small ? " *" : ""), Number(stats.Essays), Number(stats.Characters), Number(stats.Errors), Number(spelling),
            Number(stats.Errors - spelling), Number(stats.Rate.Per100, 2), Interval(stats.Rate),
        ];
    }

    private static void PrintCaveat(Stats stats)
    {
        if (stats.CheckerMarks is { } marks)
        {
            Print(Say("report.reviewed", Number(stats.ReviewedEssays), Number(stats.Essays), Number(marks.Kept), Number(marks.Shown)));
        }

        if (stats.CheckerMarks is null || stats.ReviewedEssays < stats.Essays)
        {
            Print(stats.EstimatedGrammarErrors >= 1 ? Say("report.estimate", Number(stats.EstimatedGrammarErrors)) : Say("report.caveat"));
        }
    }

    private static string Interval(Rate rate) => $"{Number(rate.Low, 2)}–{Number(rate.High, 2)}";
}
