using Zhupi.Checking;
using Zhupi.Grading;
using Zhupi.Grading.Flags;
using Zhupi.Grading.Intake;
using Zhupi.Grading.Intake.Values;
using Zhupi.Grading.Reports;
using Zhupi.Grading.Statistics;
using Zhupi.Grading.Tallies;
using static Zhupi.Cli.Output.Terminal;
using static Zhupi.Cli.Output.Wording;

namespace Zhupi.Cli.Output;

/// <summary>The gist of a report, for the terminal.</summary>
internal static class ReportView
{
    private const int MostTitles = 10;

    /// <summary>The flagged essays; a table of the levels, and of the classes and titles where stated; and how the scores agree.</summary>
    public static void PrintGroups(GroupTallies groups, IReadOnlyList<(string? Batch, Screening Screening)> screenings)
    {
        ScreeningView.PrintFlagged(FlaggedJson.Of(screenings, Wording.Language));
        var (totals, hasSmall) = (StatsOf(groups.Totals), false);
        foreach (var grouping in groups.StatedGroupings.Where(grouping => Shown(groups, grouping).Any()))
        {
            List<(string Name, Stats Stats)> rows =
                [.. Shown(groups, grouping).Select(group => (Stated(group.Key), StatsOf(group.Value))), (Say("all"), totals)];
            hasSmall |= rows.Exists(row => row.Stats.Small);
            PrintTable(
                Headings(grouping.ToId(), ">essays", ">characters", ">errorsFound", ">spelling", ">grammar", ">per100", ">interval"),
                rows.Select(row => CellsOf(row.Name, row.Stats)));
        }

        if (hasSmall)
        {
            Print(Say("report.small", Stats.SmallBelow, Spread.FewestLearners));
        }

        ScreeningView.PrintAgreement(AgreementJson.Of(screenings, totals.Learners));
        if (groups.Levels.TryGetValue(Essay.Unknown, out var unlevelled))
        {
            Print(Say("report.noLevel", Count(unlevelled.Essays, "essay")));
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
            Print(Say(
                standing.Small ? "report.standingOfFew" : "report.standing",
                Say($"report.position.{standing.Position}", standing.Level),
                Number(standing.Per100, 2),
                Number(standing.LevelPer100, 2),
                Count(standing.LevelEssays, "essay")));
        }

        PrintCaveat(learner);
    }

    // Many batches have a title for nearly every essay, so only the largest are shown here.
    private static IEnumerable<KeyValuePair<string, Tally>> Shown(GroupTallies groups, Grouping grouping) => grouping switch
    {
        Grouping.L1 => [],
        Grouping.Title => groups.Titles.Where(title => title.Value.Essays >= Topic.FewestWriters && groups.Titles.Count > 1)
            .OrderByDescending(title => title.Value.Essays).Take(MostTitles),
        _ => groups[grouping],
    };

    private static Stats StatsOf(Tally tally) => new(tally, Wording.Language, commonest: 0);

    private static string[] CellsOf(string name, Stats stats)
    {
        var spelling = stats.ByType[ErrorType.Spelling.ToId()];
        return
        [
            Clipping.Start(name, 30) + (stats.Small ? " *" : ""), Number(stats.Essays), Number(stats.Characters), Number(stats.Errors),
            Number(spelling), Number(stats.Errors - spelling), Number(stats.Rate.Per100, 2), Interval(stats.Rate),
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
