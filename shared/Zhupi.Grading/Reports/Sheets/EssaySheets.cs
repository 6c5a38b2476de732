using Zhupi.Grading.Essays;
using Zhupi.Grading.Statistics;
using Zhupi.Grading.Tallies;

namespace Zhupi.Grading.Reports.Sheets;

/// <summary>The sheets with a row for each essay, and for each finding.</summary>
internal static class EssaySheets
{
    public static Sheet Essays(ReportSource source) => Sheet.Of("essays", KeyColumns(source), source.Essays,
    [
        .. Identity<GradedEssay>(source, graded => graded),
        new("title", graded => graded.Essay.Title, 24),
        new("date", graded => graded.Essay.Date, 12),
        .. source.Annotations(new Column<GradedEssay>("teacher_score", graded => Terms.ScoreTerm(graded.Essay.TeacherScore))),
        new("characters", graded => graded.Characters),
        new("sentences", graded => graded.Sentences),
        new("errors_found", graded => graded.Findings.Count),
        new("per_100", graded => Rate.Per100Characters(graded.Findings.Count, graded.Characters)),
        .. TypeIds.All.Select(type => new Column<GradedEssay>(type.Id(), graded => graded.Findings.Count(found => found.Type == type))),
        new("estimated_grammar_errors", graded => graded.EstimatedGrammarErrors),
        new("advisory_score", graded => graded.Score?.Value),
        new("accuracy", graded => graded.Score?.Reasons.Accuracy),
        new("vocabulary", graded => graded.Score?.Reasons.Vocabulary),
        new("sentence_variety", graded => graded.Score?.Reasons.SentenceVariety),
        new("fluency", graded => graded.Score?.Reasons.Fluency),
        new("length", graded => graded.Score?.Reasons.Length),
        .. Terms.Annotations(source.HasFlags, new Column<GradedEssay>("flags", graded => source.FlagsTerm(graded.Flags), 16)),
        .. Terms.Annotations(
            source.StatsOf(source.Groups.Totals).UnscoredEssays > 0,
            new Column<GradedEssay>(
                "no_score", graded => graded.NoScore is { } why ? new Term(why.Id, why.Explain(source.Language)) : null, 30)),
        .. source.IfReviewed<GradedEssay>(
            new("reviewed", graded => graded.IsReviewed),
            new("grade", graded => Terms.ScoreTerm(graded.Review?.Grade)),
            new("comment", graded => graded.Review?.Comment, 40)),
        new("text", graded => graded.Essay.Text, 80) { IsWholeEssay = true },
    ]);

    public static Sheet Findings(ReportSource source)
    {
        var findings = source.Essays.SelectMany(graded => graded.Findings.Select(finding => new FindingRow(
            graded, FindingJson.Of(new Mark(finding, graded.NoteOn(finding)), source.Language), Example.Of(graded.Essay, finding))));
        return Sheet.Of("findings", KeyColumns(source), findings,
        [
            // What is left fits one page across, so that no sentence is printed in halves.
            .. Identity<FindingRow>(source, row => row.Graded)
                .Select(column => column with { IsHidden = column.Header is "class" or "level" or "l1" }),
            new("offset", row => row.Finding.Offset) { IsHidden = true },
            new("length", row => row.Finding.Length) { IsHidden = true },
            new("type", row => source.TypeTerm(row.Finding.Type), 15),
            new("category", row => source.CategoryTerm(row.Finding.Category), 16),
            new("before", row => row.Context.Before, 24),
            new("original", row => row.Finding.Original),
            new("after", row => row.Context.After, 24),
            new("suggestions", row => string.Join(" / ", row.Finding.Suggestions)),
            new("confidence", row => row.Finding.Confidence),
            new("rule", row => row.Finding.Rule, 18) { IsHidden = true },
            new("message", row => row.Finding.Message, 40),
            .. source.IfReviewed(new Column<FindingRow>("note", row => row.Finding.Note, 24)),
        ]);
    }

    /// <summary>The batch, the essay and the learner, with the name if there is one.</summary>
    public static int KeyColumns(ReportSource source) => source.IsAnnotated ? 4 : 3;

    public static Column<T>[] Identity<T>(ReportSource source, Func<T, GradedEssay> graded) =>
    [
        new("batch", row => graded(row).Batch ?? source.Batch, 10),
        new("essay_id", row => graded(row).Essay.EssayId, 10),
        new("learner_id", row => source.GroupTerm("learner", graded(row).Essay.LearnerId), 14),
        .. source.Annotations<T>(
            new("learner_name", row => graded(row).Essay.LearnerName, 16), new("class", row => graded(row).Essay.Class)),
        new("level", row => source.GroupTerm("level", graded(row).Essay.Level)),
        new("l1", row => source.GroupTerm("l1", graded(row).Essay.L1), 12),
    ];

    private sealed record FindingRow(GradedEssay Graded, FindingJson Finding, Example Context);
}
