using System.Text.Json;
using Zhupi.Checking;
using Zhupi.Checking.Explaining;
using Zhupi.Grading.Essays;
using Zhupi.Grading.Intake;
using Zhupi.Grading.Intake.Values;
using Zhupi.Grading.Localization;
using Zhupi.Grading.Statistics;

namespace Zhupi.Grading.Reports.Html;

/// <summary>Writes report.html.</summary>
internal static class HtmlReport
{
    /// <summary>The page holds no more essays, learners or rejected rows than this, so that a browser can still open it.</summary>
    public const int MostRows = 25_000;

    private static readonly string[] Styles = ["report.css", "essay.css", "review.css", "handback.css"];

    private static readonly string[] Scripts =
    [
        "names.js", "charts.js", "table.js", "marking.js", "essays.js", "learners.js", "studies.js", "groups.js", "overview.js",
        "flags.js", "agreement.js", "sentences.js", "reviewed.js", "handback.js", "totals.js", "review-draft.js", "review-store.js",
        "review-text.js", "review-keys.js", "review-forms.js", "review-panels.js", "review-editor.js", "review.js", "router.js",
    ];

    private static readonly Page Offline = PageThatConnectsTo("'none'");
    private static readonly Page Served = PageThatConnectsTo("'self'");

    public static Task WriteAsync(ReportSource source, Stream output, CancellationToken cancellation)
    {
        var title = $"{source.Batch ?? Phrases.Catalog.Format("allBatches", source.Language)} · Zhupi";
        return (source.IsServed ? Served : Offline)
            .WriteAsync(output, title, source.Language, json => WriteDataAsync(json, source, cancellation));
    }

    private static Page PageThatConnectsTo(string source) =>
        new(Styles.Select(name => Page.Asset(name)), Scripts.Select(name => Page.Asset(name)), source);

    private static async Task WriteDataAsync(Utf8JsonWriter json, ReportSource source, CancellationToken cancellation)
    {
        var (language, translations) = (source.Language, new Translations(source.Language));
        ReportJson.WriteGroups(json, source);
        json.WriteString("onlyLearner", source.Learner);
        json.WriteString("homeUrl", source.HomeUrl);
        json.WriteBoolean("isServed", source.IsServed);
        json.WriteNumber("mostRows", MostRows);
        json.Write("categoryNames", Category.All.ToDictionary(category => category.Key, category => InEachLanguage(category.Value.Name)));
        json.Write("languageNames", NativeLanguages.Names.ToDictionary(name => name.English, InEachLanguage));
        await json.WriteArrayAsync("learners", source.LearnerStatistics.Take(MostRows).Select(Learner), cancellation);
        await json.WriteArrayAsync("essays", source.Essays.Take(MostRows).Select(Essay), cancellation);
        await json.WriteArrayAsync("rejected", source.Rejected.Take(MostRows).Select(Remark), cancellation);
        await json.WriteArrayAsync("warnings", source.Warnings.Take(MostRows).Select(Remark), cancellation);
        Translate(Group.AboveLearners(source).SelectMany(group => group.Stats.CommonErrors).Select(error => error.Finding));
        json.Write("translations", translations.ToJson());

        object Learner(LearnerStats learner)
        {
            Translate(learner.RecurringErrors.Select(error => error.Finding));
            return SummaryOf(learner);
        }

        EssayJson Essay(GradedEssay essay)
        {
            Translate(essay.Findings);
            essay.Flags.ToList().ForEach(flag => translations.Add(flag.Explain));
            if (essay.NoScore is { } reason)
            {
                translations.Add(each => reason.Explain(each));
            }

            return new EssayJson(essay, language);
        }

        RemarkJson Remark(Remark remark)
        {
            translations.Add(each => remark.Explain(new Audience(each)));
            return RemarkJson.Of(remark, new Audience(language));
        }

        void Translate(IEnumerable<Finding> findings) => findings.ToList().ForEach(finding => translations.Add(finding.Explain));
    }

    private static Dictionary<string, string> InEachLanguage(LocalizedText text) =>
        Enum.GetValues<Language>().ToDictionary(LanguageTag.ToTag, text.In);

    // The rest would double the file, and a learner's page shows the essays themselves.
    private static object SummaryOf(LearnerStats learner) => new
    {
        learner.LearnerId,
        learner.LearnerName,
        learner.Class,
        learner.Level,
        learner.L1,
        learner.Essays,
        learner.ReviewedEssays,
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
