using Zhupi.Grading.Essays;
using Zhupi.Grading.Flags;

namespace Zhupi.Grading.Reports.Sheets;

/// <summary>The workbook's sheets of essays that a person should look at. Each is left out where it would be empty.</summary>
internal static class ScreeningSheets
{
    public static Sheet[] Flagged(ReportSource source) => !source.HasFlags ? [] :
    [
        Sheet.Of(
            "flagged",
            EssaySheets.KeyColumns(source),
            source.Essays.SelectMany(graded => graded.Flags.Select(flag => (Graded: graded, Flag: flag))),
            [
                .. EssaySheets.Identity<(GradedEssay Graded, Flag Flag)>(source, row => row.Graded),
                new("title", row => row.Graded.Essay.Title, 20),
                new("flag", row => source.FlagsTerm([row.Flag]), 14),
                new("message", row => row.Flag.Explain(source.Language), 36),
                new("passages", row => PassagesOf(row.Graded.Essay.Text, row.Flag), 70),
            ]),
    ];

    public static Sheet[] Differing(ReportSource source) => source.Agreement?.Differing is not [_, ..] differing ? [] :
    [
        Sheet.Of("differing", keyColumns: 3, differing.ToAsyncEnumerable(),
        [
            new("batch", essay => essay.Batch ?? source.Batch, 10),
            new("essay_id", essay => essay.EssayId, 10),
            new("learner_id", essay => source.GroupTerm("learner", essay.LearnerId), 14),
            new("learner_name", essay => essay.LearnerName, 16),
            new("level", essay => essay.Level),
            new("teacher_score", essay => Terms.ScoreTerm(essay.TeacherScore)),
            new("advisory_score", essay => essay.Score),
            new("teacher_percentile", essay => essay.TeacherPercentile, 14),
            new("score_percentile", essay => essay.ScorePercentile, 14),
        ]),
    ];

    private static string? PassagesOf(string text, Flag flag) => flag.Passages is null ? null
        : string.Join(" … ", flag.Passages.Select(passage => text.Substring(passage.Offset, passage.Length).ReplaceLineEndings(" ")));
}
