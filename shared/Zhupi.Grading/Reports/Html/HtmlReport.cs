using Zhupi.Checking.Explaining;
using Zhupi.Grading.Statistics;

namespace Zhupi.Grading.Reports.Html;

/// <summary>Writes report.html.</summary>
internal static class HtmlReport
{
    /// <summary>The page holds no more essays, learners or rejected rows than this, so that a browser can still open it.</summary>
    public const int MostRows = 25_000;

    private static readonly string[] Scripts =
    [
        "names.js", "charts.js", "table.js", "marking.js", "essays.js", "learners.js", "studies.js", "groups.js", "overview.js",
        "router.js",
    ];

    private static readonly Page Report =
        new([Page.Asset("report.css"), Page.Asset("essay.css")], Scripts.Select(name => Page.Asset(name)));

    public static Task WriteAsync(ReportSource source, Stream output, CancellationToken cancellation)
    {
        var language = source.Language;
        return Report.WriteAsync(output, $"{source.Batch ?? Phrases.Translated(language)["allBatches"]} · Zhupi", language, async json =>
        {
            ReportJson.WriteGroups(json, source);
            json.WriteString("onlyLearner", source.Learner);
            json.WriteNumber("mostRows", MostRows);
            json.Write("categoryNames", Category.All.ToDictionary(category => category.Key, category => category.Value.Name.In(language)));
            await json.WriteArrayAsync("learners", source.LearnerStatistics.Take(MostRows).Select(Shown), cancellation);
            await json.WriteArrayAsync(
                "essays", source.Essays.Take(MostRows).Select(essay => new EssayJson(essay, language)), cancellation);
            await ReportJson.WriteNoticesAsync(json, source, MostRows, cancellation);
        });
    }

    // The rest would double the file, and a learner's page shows the essays themselves.
    private static object Shown(LearnerStats learner) => new
    {
        learner.LearnerId,
        learner.Level,
        learner.L1,
        learner.Essays,
        learner.Characters,
        learner.Sentences,
        learner.Small,
        learner.Errors,
        learner.Rate,
        learner.EstimatedGrammarErrors,
        learner.Score,
        learner.ByType,
        learner.ByCategory,
        learner.Standing,
        Progress = learner.Progress.Count > 1 ? learner.Progress : [],
        learner.RecurringErrors,
        learner.RecurringCategories,
    };
}
