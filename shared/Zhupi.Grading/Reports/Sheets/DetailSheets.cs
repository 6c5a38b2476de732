using Zhupi.Checking;
using Zhupi.Grading.Intake;
using Zhupi.Grading.Localization;
using Zhupi.Grading.Statistics;
using Zhupi.Grading.Tallies;

namespace Zhupi.Grading.Reports.Sheets;

/// <summary>The workbook's sheets of detail, for the batch and its groups.</summary>
internal static class DetailSheets
{
    public static Sheet Categories(ReportSource source) => ForEachGroup(source, "categories", stats => stats.ByCategory,
    [
        new("category", row => source.CategoryTerm(row.Item.Key), 26),
        new("category_id", row => row.Item.Key, 20),
        new("errors_found", row => row.Item.Value),
        new("per_100", row => Rate.Per100Characters(row.Item.Value, row.Group.Stats.Characters)),
    ]);

    public static Sheet CommonErrors(ReportSource source) => ForEachGroup(source, "commonErrors", stats => stats.CommonErrors,
    [
        new("type", row => source.TypeTerm(row.Item.Type), 15),
        new("category", row => source.CategoryTerm(row.Item.Category), 20),
        new("original", row => row.Item.Original),
        new("correction", row => row.Item.Correction),
        new("count", row => row.Item.Count),
        new("essays", row => row.Item.Essays),
        new("example", row => row.Item.Examples is [var first, ..] ? $"{first.Before}【{row.Item.Original}】{first.After}" : null, 36),
        new("message", row => row.Item.Message, 44),
    ]);

    /// <summary>No sheet until an essay has been reviewed.</summary>
    public static Sheet[] CheckerMarks(ReportSource source) => source.StatsOf(source.Groups.Totals).ReviewedEssays == 0 ? [] :
    [
        ForEachGroup(source, "checkerMarks", stats => stats.CheckerMarks?.ByCategory.AsEnumerable() ?? [],
        [
            new("category", row => source.CategoryTerm(row.Item.Key), 26),
            new("shown", row => row.Item.Value.Shown),
            new("kept", row => row.Item.Value.Kept),
            new("changed", row => row.Item.Value.Changed),
            new("rejected", row => row.Item.Value.Rejected),
            new("kept_rate", row => row.Item.Value.KeptRate),
            new("added", row => row.Item.Value.Added),
        ]),
    ];

    public static Sheet Le(ReportSource source) => ForEachGroup(source, "le", stats => stats.Le.ByKind.Concat(stats.Le.ByPattern),
    [
        new("use", row => source.Phrase($"le.{row.Item.Key}"), 26),
        new("uses", row => row.Item.Value.Uses),
        new("errors_found", row => row.Item.Value.Errors),
        new("error_rate", row => row.Item.Value.ErrorRate),
    ]);

    public static Sheet Comparisons(ReportSource source)
    {
        var tests = source.Groups.StatedGroupings.Except([Grouping.Title])
            .Select(grouping => (Scope: grouping.ToId(), Found: Statistics.Comparisons.Of(source.Groups[grouping])))
            .SelectMany(family => family.Found.Differences.Concat(family.Found.OneClassifier).Select(test => (family.Scope, Test: test)));
        return Sheet.Of("comparisons", tests.ToAsyncEnumerable(),
        [
            new("scope", row => source.ScopeTerm(row.Scope), 15),
            new("name", row => source.GroupTerm(row.Scope, row.Test.Group), 18),
            new("subject", row => SubjectOf(row.Test), 20),
            new("count", row => row.Test.Count),
            new("per_100", row => row.Test.Per100),
            new("rest_count", row => row.Test.RestCount),
            new("rest_per_100", row => row.Test.RestPer100),
            new("chi_squared", row => row.Test.ChiSquared),
            new("design_effect", row => row.Test.DesignEffect),
            new("corrected_p", row => row.Test.CorrectedP),
            new("significant", row => row.Test.Significant),
        ]);

        object SubjectOf(Comparison test) =>
            test.Subject == Statistics.Comparisons.OneClassifierSubject ? source.Heading("oneClassifier")
            : source.CategoryTerm(test.Subject);
    }

    public static Sheet Notices(ReportSource source) => Sheet.Of("notices", source.Rejected.Concat<Remark>(source.Warnings),
    [
        new("kind", row => source.Phrase(row is Rejection ? "rejected" : "warnings"), 22),
        new("source", row => row.Source, 28),
        new("row", row => row.Row),
        new("reason", row => row.Explain(new Audience(source.Language)), 80),
    ]);

    public static Sheet About(ReportSource source)
    {
        (string Term, string Meaning)[] rows =
        [
            ("batch", source.Batch ?? source.Phrase("allBatches")), ("checker", source.Checker),
            ("errors_found", source.Phrase("aboutFound")), ("estimated_grammar_errors", source.Phrase("aboutEstimated")),
            ("per_100", source.Phrase("aboutRate")), ("small", source.Phrase("aboutSmall")),
            ("advisory_score", source.Phrase("aboutScore")), ("flags", source.Heading("aboutFlags")),
        ];
        if (source.Agreement is { } agreed)
        {
            rows = [.. rows, ("teacher_score", agreed.Explain(source.Language))];
        }

        return Sheet.Of(
            "about",
            keyColumns: 1,
            rows.ToAsyncEnumerable(),
            [new("term", row => source.Heading(row.Term), 28), new("meaning", row => row.Meaning, 100)]);
    }

    private static Sheet ForEachGroup<T>(
        ReportSource source, string name, Func<Stats, IEnumerable<T>> items, Column<(Group Group, T Item)>[] columns) =>
        Sheet.Of(
            name,
            Group.AboveLearners(source).SelectMany(group => items(group.Stats).Select(item => (Group: group, Item: item)))
                .ToAsyncEnumerable(),
            [.. GroupSheets.Names<(Group Group, T Item)>(source, row => row.Group), .. columns]);
}
