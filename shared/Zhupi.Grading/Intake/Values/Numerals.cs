using System.Text.RegularExpressions;

namespace Zhupi.Grading.Intake.Values;

/// <summary>Chinese numerals, as far as dates and levels use them.</summary>
internal static partial class Numerals
{
    private const string Digits = "〇一二三四五六七八九";

    /// <summary>二〇二六年十二月二十日 becomes 2026年12月20日.</summary>
    public static string ToDigits(string text)
    {
        var spelt = Tens().Replace(
            text.Replace('零', '〇').Replace('○', '〇'), tens => DigitOr(tens.Groups[1], "一") + DigitOr(tens.Groups[2], "〇"));
        return string.Concat(spelt.Select(ToDigit));
    }

    private static string DigitOr(Group digit, string otherwise) => digit.Success ? digit.Value : otherwise;

    private static char ToDigit(char character) =>
        Digits.IndexOf(character, StringComparison.Ordinal) is >= 0 and var value ? (char)('0' + value) : character;

    [GeneratedRegex("([一二三四五六七八九])?十([一二三四五六七八九])?")]
    private static partial Regex Tens();
}
