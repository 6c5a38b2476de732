using System.Text;
using System.Text.RegularExpressions;
using Zhupi.Checking;
using Zhupi.Checking.Explaining;
using Zhupi.Grading.Essays;
using Zhupi.Grading.Intake;
using Zhupi.Grading.Localization;
using Zhupi.Grading.Reports;

namespace Zhupi.Grading.Tests;

/// <summary>Graded essays with made-up findings, so that no test of reports depends on what the checker finds.</summary>
internal static partial class Made
{
    public const string EveryType =
        "我很高[心>興:similar-sound]。天氣[是>:shi]很好。我買了三[>本:measure-word]書。他[做>開:word-choice]車。我[學習在台北>在台北學習:place-phrase]。";

    /// <param name="marked">Text in which <c>[original>correction:category]</c> is a finding; its type follows from the change.</param>
    public static GradedEssay Essay(
        string marked, string id = "1", string learner = "S01", string level = "A2", string l1 = "Japanese", int? day = null)
    {
        var (findings, removed) = (new List<Finding>(), 0);
        var text = Mark().Replace(marked, match =>
        {
            var (original, correction) = (match.Groups[1].Value, match.Groups[2].Value);
            findings.Add(FindingOf(match.Index - removed, original, correction, match.Groups[3].Value));
            removed += match.Length - original.Length;
            return original;
        });
        var date = day is null ? (DateOnly?)null : new DateOnly(2026, 3, 1).AddDays(day.Value - 1);
        return new GradedEssay
        {
            Essay = new Essay("made.csv", 2, id, text) { LearnerId = learner, Level = level, L1 = l1, Date = date },
            Characters = EssayText.CountCharacters(text),
            Sentences = text.Count(character => character == '。'),
            Findings = findings,
            EstimatedGrammarErrors = 0.7 * findings.Count,
        };
    }

    public static GradedEssay Annotated(this GradedEssay graded, string? name, string? group = null, string? score = null) =>
        graded with { Essay = graded.Essay with { LearnerName = name, Class = group, TeacherScore = score } };

    /// <summary>An essay of a given length with a number of errors of one category.</summary>
    public static GradedEssay Counted(int errors, int characters, string category = "le", string l1 = "Japanese", string learner = "S01") =>
        Essay(
            string.Concat(Enumerable.Repeat($"[了>:{category}]", errors)) + new string('好', characters - errors), learner: learner, l1: l1);

    public static async Task<byte[]> FileAsync(
        string format, IEnumerable<GradedEssay> essays, Language language = Language.English, Message? warning = null)
    {
        using var batch = new GradedBatch("spring", "checker-1");
        essays.ToList().ForEach(batch.Add);
        batch.Rejected.Add(new Rejection("made.csv", 12, "It has no Chinese character."));
        batch.Warnings.AddRange(warning is null ? [] : [Warning.Of("made.csv", 3, warning)]);
        using var file = new MemoryStream();
        await ReportFormat.Served.Single(each => each.Id == format).WriteAsync(batch.ToSource(language), file, CancellationToken.None);
        return file.ToArray();
    }

    public static async Task<string> TextAsync(string format, params GradedEssay[] essays) =>
        Encoding.UTF8.GetString(await FileAsync(format, essays));

    private static Finding FindingOf(int offset, string original, string correction, string category) => new()
    {
        Offset = offset,
        Length = original.Length,
        Original = original,
        Type = original == "" ? ErrorType.Missing
            : correction == "" ? ErrorType.Redundant
            : original.Order().SequenceEqual(correction.Order()) ? ErrorType.Order
            : category.StartsWith("similar", StringComparison.Ordinal) ? ErrorType.Spelling
            : ErrorType.Selection,
        Category = category,
        Rule = "made-up",
        Suggestions = correction == "?" ? [] : [correction],
        Confidence = 0.9,
    };

    [GeneratedRegex(@"\[([^\[\]>]*)>([^\[\]:]*):([a-z-]+)\]")]
    private static partial Regex Mark();
}
