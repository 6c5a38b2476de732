using CsCheck;
using Zhupi.Checking;
using Zhupi.Grading.Essays;
using Zhupi.Grading.Tests.Intake;

namespace Zhupi.Grading.Tests.Reports;

/// <summary>Reviewed essays made of all that is hard to write down, with marks anywhere, each with its corrected text.</summary>
internal static class AwkwardEssays
{
    private static readonly Gen<string> Text = Gen.OneOfConst(
            "我", "很好", "学习", "。", "！", "……", "“", " ", "\u3000", "\n", "\r\n", "\r", "\t", "\v", "\f", "\0", "\a", "\u001B", "\u0085",
            "\u2028", "\u200B", "\uFFFF", "𠮷", "😀", "<w:p/>", "&amp;", "_x0007_")
        .Array[0, 4].Select(pieces => string.Concat(pieces));

    // An unmarked stretch, then a marked one and its correction, if it has one.
    private static readonly Gen<(string Plain, string Marked, string? Correction)> Step =
        Gen.Select(Text, Text, Text, Gen.Int[0, 3], (plain, marked, fix, kind) => (plain, marked, kind == 0 ? null : fix));

    public static IEnumerable<(GradedEssay Essay, string Corrected)> Seeded(int count) =>
        Gen.Select(Step.Array[1, 6], Text, Build).Seeded(count);

    private static (GradedEssay, string) Build((string Plain, string Marked, string? Correction)[] steps, string end)
    {
        var (text, corrected, marks) = ("", "", new List<Mark>());
        foreach (var (plain, marked, correction) in steps)
        {
            text += plain;
            corrected += plain;
            var isSecondGap = marked == "" && marks is [.., { Finding: { Length: 0 } last }] && last.Offset == text.Length;
            if (!isSecondGap && marked != correction)
            {
                marks.Add(new Mark(FindingOf(text.Length, marked, correction), Note: plain));
                text += marked;
                corrected += correction ?? marked;
            }
        }

        var blank = Made.Essay("好");
        var essay = blank with { Essay = blank.Essay with { Text = text + end, Title = end, LearnerName = end } };
        return (essay.With(new Review(marks) { Comment = corrected, Grade = end }), corrected + end);
    }

    private static Finding FindingOf(int offset, string original, string? correction) => new()
    {
        Offset = offset,
        Length = original.Length,
        Original = original,
        Type = original == "" ? ErrorType.Missing : correction == "" ? ErrorType.Redundant : ErrorType.Selection,
        Category = "word-choice",
        Rule = "teacher",
        Suggestions = correction is null ? [] : [correction],
        Confidence = 1,
    };
}
