using System.Text;
using System.Text.RegularExpressions;
using Zhupi.Checking.Text;
using Zhupi.Grading.Intake.Encodings;
using Zhupi.Grading.Intake.Tables;

namespace Zhupi.Grading.Intake;

/// <summary>Judges whether a text can be graded, and whether it is likely to be what its writer wrote.</summary>
internal static partial class EssayText
{
    private const string SaveAsUnicode = "Save it again from the original, as .xlsx or as “CSV UTF-8”.";

    /// <summary>Half a surrogate pair, which nothing can store, becomes U+FFFD. No offset moves.</summary>
    public static string WellFormed(string text) =>
        text.AsSpan().ContainsAnyInRange('\uD800', '\uDFFF') ? Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text)) : text;

    public static string? Fault(string text, Limits limits) => text switch
    {
        _ when text.Length > limits.EssayCharacters && text.EnumerateRunes().Count() > limits.EssayCharacters =>
            $"The essay is longer than the limit of {limits.EssayCharacters:N0} characters. Split it.",
        _ when Han.Any(text) || RareChinese().IsMatch(text) => null,
        _ when Row.IsBlankCell(text) => "The essay is empty.",
        _ when text.Contains("???", StringComparison.Ordinal) =>
            $"The essay has no Chinese character, only the question marks that saving in a Western encoding leaves. {SaveAsUnicode}",
        _ when text.Contains('\uFFFD', StringComparison.Ordinal) =>
            $"The essay has no Chinese character, and seems to be in another encoding than the rest of its file. {SaveAsUnicode}",
        _ => "The essay has no Chinese character.",
    };

    /// <param name="isLossy">Whether its file's encoding lacks characters that learners use.</param>
    public static string? Caution(string text, bool isLossy, Plausibility plausibility) => text switch
    {
        _ when plausibility.IsGarbled(text) =>
            $"The essay looks garbled, as text does that was opened in the wrong encoding. {SaveAsUnicode}",
        _ when isLossy && !text.Contains(',', StringComparison.Ordinal) && StrayQuestionMark().IsMatch(text) =>
            $"The essay has a “?” that may stand for a character which the file's encoding lacks. {SaveAsUnicode}",
        _ => null,
    };

    /// <summary>Compatibility ideographs, and the first halves of those beyond the basic plane.</summary>
    [GeneratedRegex(@"[\uF900-\uFAFF\uD840-\uD8BF]")]
    private static partial Regex RareChinese();

    [GeneratedRegex(@"(?<![吗嗎呢么麼吧啊样樣])\?[\p{IsCJKUnifiedIdeographs}，。]")]
    private static partial Regex StrayQuestionMark();
}
