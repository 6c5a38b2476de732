using Zhupi.Checking.Explaining;
using Zhupi.Grading.Reports.Html;
using Zhupi.Grading.Statistics;

namespace Zhupi.Grading.Reports.Sheets;

/// <summary>The workbook's sheets of detail, for the batch, its levels and its native languages.</summary>
internal static class DetailSheets
{
    public static Sheet Categories(ReportSource source) => ForEachGroup(source, "Categories", stats => stats.ByCategory,
    [
        new("category", row => row.Item.Key, 20),
        new("category_name", row => Category.All.GetValueOrDefault(row.Item.Key)?.Name.In(source.Language), 26),
        new("errors_found", row => row.Item.Value),
        new("per_100", row => Rate.Per100Characters(row.Item.Value, row.Group.Stats.Characters)),
    ]);

    public static Sheet CommonErrors(ReportSource source) => ForEachGroup(source, "Common errors", stats => stats.CommonErrors,
    [
        new("type", row => row.Item.Type, 11),
        new("category", row => row.Item.Category, 20),
        new("original", row => row.Item.Original),
        new("correction", row => row.Item.Correction),
        new("count", row => row.Item.Count),
        new("essays", row => row.Item.Essays),
        new("example", row => $"{row.Item.Examples[0].Before}【{row.Item.Original}】{row.Item.Examples[0].After}", 60),
        new("message", row => row.Item.Message, 80),
    ]);

    public static Sheet Le(ReportSource source) => ForEachGroup(source, "了", stats => stats.Le.ByKind.Concat(stats.Le.ByPattern),
    [
        new("use", row => row.Item.Key, 20),
        new("uses", row => row.Item.Value.Uses),
        new("errors_found", row => row.Item.Value.Errors),
        new("error_rate", row => row.Item.Value.ErrorRate),
    ]);

    public static Sheet Comparisons(ReportSource source)
    {
        var tests = new[] { (Scope: "level", Groups: source.Groups.Levels), (Scope: "l1", Groups: source.Groups.L1s) }
            .Select(family => (family.Scope, Found: Statistics.Comparisons.Of(family.Groups)))
            .SelectMany(family => family.Found.Differences.Concat(family.Found.OneClassifier).Select(test => (family.Scope, Test: test)));
        return Sheet.Of("Comparisons", tests.ToAsyncEnumerable(),
        [
            new("scope", row => row.Scope),
            new("name", row => row.Test.Group, 20),
            new("subject", row => row.Test.Subject, 20),
            new("count", row => row.Test.Count),
            new("per_100", row => row.Test.Per100),
            new("rest_count", row => row.Test.RestCount),
            new("rest_per_100", row => row.Test.RestPer100),
            new("chi_squared", row => row.Test.ChiSquared),
            new("design_effect", row => row.Test.DesignEffect),
            new("corrected_p", row => row.Test.CorrectedP),
            new("significant", row => row.Test.Significant),
        ]);
    }

    public static Sheet Notices(ReportSource source) => Sheet.Of(
        "Rejected and warnings",
        source.Rejected.Select(row => (Kind: "rejected", row.Source, row.Row, row.Reason))
            .Concat(source.Warnings.Select(row => (Kind: "warning", row.Source, row.Row, row.Reason))),
        [
            new("kind", row => row.Kind, 10),
            new("source", row => row.Source, 24),
            new("row", row => row.Row),
            new("reason", row => row.Reason, 100),
        ]);

    public static Sheet About(ReportSource source)
    {
        var phrases = Phrases.Translated(source.Language);
        (string Name, string? Meaning)[] rows =
        [
            ("batch", source.Batch ?? phrases["allBatches"]), ("checker", source.Checker), ("errors_found", phrases["aboutFound"]),
            ("estimated_grammar_errors", phrases["aboutEstimated"]), ("per_100", phrases["aboutRate"]), ("small", phrases["aboutSmall"]),
            ("advisory_score", phrases["aboutScore"]),
        ];
        return Sheet.Of("About", rows.ToAsyncEnumerable(), [new("name", row => row.Name, 28), new("meaning", row => row.Meaning, 200)]);
    }

    private static Sheet ForEachGroup<T>(
        ReportSource source, string name, Func<Stats, IEnumerable<T>> items, Column<(Group Group, T Item)>[] columns) =>
        Sheet.Of(
            name,
            Group.AboveLearners(source).SelectMany(group => items(group.Stats).Select(item => (Group: group, Item: item))),
            [new("scope", row => row.Group.Scope), new("name", row => row.Group.Name, 20), .. columns]);
}
