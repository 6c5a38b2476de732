namespace Zhupi.Grading.Reports.Sheets;

/// <summary>The sheets with a row for each group.</summary>
internal static class GroupSheets
{
    private static readonly Column<Group>[] Figures =
    [
        new("essays", group => group.Stats.Essays),
        new("learners", group => group.Stats.Learners),
        new("characters", group => group.Stats.Characters),
        new("sentences", group => group.Stats.Sentences),
        new("errors_found", group => group.Stats.Errors),
        new("per_100", group => group.Stats.Rate.Per100),
        new("per_100_low", group => group.Stats.Rate.Low),
        new("per_100_high", group => group.Stats.Rate.High),
        new("small", group => group.Stats.Small),
        .. TypeIds.All.Select(type => new Column<Group>(type.Id(), group => group.Stats.ByType[type.Id()])),
        new("estimated_grammar_errors", group => group.Stats.EstimatedGrammarErrors),
        new("advisory_score", group => group.Stats.Score),
    ];

    public static Sheet Summary(ReportSource source) => Sheet.Of(
        "summary",
        Group.AboveLearners(source).ToAsyncEnumerable(),
        [.. Names<Group>(source, group => group), .. Figures, .. Reviews(source)]);

    public static Sheet Learners(ReportSource source) => Sheet.Of(
        "learners",
        Group.Learners(source),
        [
            new("learner_id", group => source.GroupTerm(group.Scope, group.Name), 16),
            .. Particulars(source), .. Figures, .. Reviews(source),
        ]);

    public static Sheet Everyone(ReportSource source) => Sheet.Of(
        "report",
        Group.AboveLearners(source).ToAsyncEnumerable().Concat(Group.Learners(source)),
        [.. Names<Group>(source, group => group), .. Figures, .. Particulars(source), .. Reviews(source)]);

    /// <summary>The columns that say which group a row is about.</summary>
    public static Column<T>[] Names<T>(ReportSource source, Func<T, Group> groupOf) =>
    [
        new("scope", row => source.ScopeTerm(groupOf(row).Scope), 15),
        new("name", row => source.GroupTerm(groupOf(row).Scope, groupOf(row).Name), 18),
    ];

    private static IEnumerable<Column<Group>> Reviews(ReportSource source) => source.IfReviewed<Group>(
        new("reviewed_essays", group => group.Stats.ReviewedEssays), new("kept_rate", group => group.Stats.CheckerMarks?.KeptRate));

    private static Column<Group>[] Particulars(ReportSource source) =>
    [
        .. source.Annotations<Group>(
            new("learner_name", group => group.Learner?.LearnerName, 16), new("class", group => group.Learner?.Class)),
        new("level", group => source.GroupTerm("level", group.Learner?.Level)),
        new("l1", group => source.GroupTerm("l1", group.Learner?.L1), 12),
        new("percentile_in_level", group => group.Learner?.Standing?.Percentile),
    ];
}
