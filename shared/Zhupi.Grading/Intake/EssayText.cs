using System.Text;
using System.Text.RegularExpressions;
using Zhupi.Checking.Text;
using Zhupi.Grading.Intake.Encodings;
using Zhupi.Grading.Intake.Tables;
using Zhupi.Grading.Localization;

namespace Zhupi.Grading.Intake;

/// <summary>Judges whether a text can be graded, and whether it is likely to be what its writer wrote.</summary>
internal static partial class EssayText
{
    /// <summary>Half a surrogate pair, which nothing can store, becomes U+FFFD. No offset moves.</summary>
    public static string WellFormed(string text) =>
        text.AsSpan().ContainsAnyInRange('\uD800', '\uDFFF') ? Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text)) : text;

    /// <summary>Code points other than white space.</summary>
    public static int CountCharacters(string text)
    {
        var count = 0;
        foreach (var rune in text.EnumerateRunes())
        {
            count += Rune.IsWhiteSpace(rune) ? 0 : 1;
        }

        return count;
    }

    public static Message? Fault(string text, Limits limits) => text switch
    {
        _ when text.Length > limits.EssayCharacters && text.EnumerateRunes().Count() > limits.EssayCharacters =>
            Message.Of("limit.essay", $"{limits.EssayCharacters:N0}"),
        _ when Han.Any(text) || RareChinese().IsMatch(text) => null,
        _ when Row.IsBlankCell(text) => Message.Of("essay.empty"),
        _ when text.Contains("???", StringComparison.Ordinal) => Message.Of("essay.questionMarks"),
        _ when text.Contains('\uFFFD', StringComparison.Ordinal) => Message.Of("essay.otherEncoding"),
        _ => Message.Of("essay.noChinese"),
    };

    /// <param name="isLossy">Whether its file's encoding lacks characters that learners use.</param>
    public static Message? Caution(string text, bool isLossy, Plausibility plausibility) => text switch
    {
        _ when plausibility.IsGarbled(text) => Message.Of("essay.garbled"),
        _ when isLossy && !text.Contains(',', StringComparison.Ordinal) && StrayQuestionMark().IsMatch(text) =>
            Message.Of("essay.lostCharacter"),
        _ => null,
    };

    /// <summary>Compatibility ideographs, and the first halves of those beyond the basic plane.</summary>
    [GeneratedRegex(@"[\uF900-\uFAFF\uD840-\uD8BF]")]
    private static partial Regex RareChinese();

    [GeneratedRegex(@"(?<![吗嗎呢么麼吧啊样樣])\?[\p{IsCJKUnifiedIdeographs}，。]")]
    private static partial Regex StrayQuestionMark();
}
