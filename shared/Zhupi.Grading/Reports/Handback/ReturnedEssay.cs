using Zhupi.Checking;
using Zhupi.Checking.Explaining;
using Zhupi.Grading.Essays;
using Zhupi.Grading.Intake;
using Zhupi.Grading.Localization;
using Zhupi.Grading.Reports.Html;

namespace Zhupi.Grading.Reports.Handback;

/// <param name="Correction">Null where only the place is shown.</param>
/// <param name="Margin">What is said of it, a paragraph a line.</param>
internal sealed record ReturnedMark(int Offset, int Length, string? Correction, string Margin);

/// <summary>All that a learner is shown of an essay. What must stay with the teacher never gets this far.</summary>
/// <param name="Marks">In the order of the text.</param>
internal sealed record ReturnedEssay(
    Essay Essay, string? Batch, IReadOnlyList<ReturnedMark> Marks, bool IsReviewed, string? Grade, string? Comment)
{
    private const int GapContext = 3;

    public static Catalog Words { get; } = new(typeof(ReturnedEssay).Assembly, "handback.yaml");

    public static ReturnedEssay Of(GradedEssay graded, HandbackKind kind, Language language)
    {
        var marks = graded.Findings.OrderBy(finding => (finding.Offset, finding.Length))
            .Select(finding => kind == HandbackKind.Hints ? Hint(finding) : Answer(finding));
        return new(graded.Essay, graded.Batch, [.. marks], graded.IsReviewed, graded.Review?.Grade, graded.Review?.Comment);

        ReturnedMark Answer(Finding finding)
        {
            var note = graded.NoteOn(finding) is { Length: > 0 } words ? $"\n{Words.Format("note", language, words)}" : "";
            var correction = finding.Suggestions is [var first, ..] ? first : null;
            return new(finding.Offset, finding.Length, correction, finding.Explain(language) + note);
        }

        // A reason or a note would give the answer away, and so would a category such as 了.
        ReturnedMark Hint(Finding finding)
        {
            var type = Phrases.Catalog.Format($"type.{finding.Type.Id()}", language);
            return new(finding.Offset, finding.Length, Correction: null, finding.Length > 0 ? type : WithGap(type, finding.Offset));
        }

        // A gap has nothing to underline, so the margin shows where it is.
        string WithGap(string type, int offset)
        {
            var (before, after) = (graded.Essay.Text[..offset].Split('\n')[^1], graded.Essay.Text[offset..].Split('\r', '\n')[0]);
            return Words.Format("gap", language, type, Clipping.End(before, GapContext), Clipping.Start(after, GapContext));
        }
    }
}
