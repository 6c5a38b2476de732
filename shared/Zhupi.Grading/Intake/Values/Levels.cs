using System.Text.RegularExpressions;

namespace Zhupi.Grading.Intake.Values;

/// <summary>Reads a level on the CEFR, TOCFL or HSK scale as one of A1 to C2.</summary>
internal sealed partial class Levels(Normalizer normalizer)
{
    private const int Longest = 40;

    private static readonly string[] Cefr = ["A1", "A2", "B1", "B2", "C1", "C2"];
    private static readonly string[] TocflNames = ["入门", "基础", "进阶", "高阶", "流利", "精通"];
    private static readonly string[] NumberedScales = ["hsk", "tocfl"];

    /// <param name="header">Its column's header, which may name the scale of a bare number.</param>
    /// <returns>Null unless the whole text names exactly one level.</returns>
    public string? Read(string text, string header = "")
    {
        if (text.Length > Longest)
        {
            return null;
        }

        var folded = Numerals.ToDigits(normalizer.Fold(text));
        return Match(folded) ?? NumberedScales
            .Where(scale => normalizer.Key(header).Contains(scale, StringComparison.Ordinal))
            .Select(scale => Match(scale + folded))
            .FirstOrDefault();
    }

    private static string? Match(string folded)
    {
        var groups = Level().Match(folded).Groups;
        var stated = groups["cefr"].Captures.Select(level => level.Value.Replace(" ", "", StringComparison.Ordinal).ToUpperInvariant());
        var implied = groups["name"].Captures.Select(name => Cefr[Array.IndexOf(TocflNames, name.Value)])
            .Concat(groups["number"].Captures.Select(number => Cefr[Math.Min(number.Value[0] - '1', Cefr.Length - 1)]));

        // In "HSK 5 (B1)" the school has made its own conversion.
        return (groups["cefr"].Success ? stated : implied).Distinct().ToList() is [var only] ? only : null;
    }

    [GeneratedRegex("""
        ^(?> 新?hsk [ (-]* (level\ ?)? (?<number>7-9|[1-9])
           | tocfl [ (-]* (level\ ?)? (?<number>[1-6])
           | (?<cefr>[abc]\ ?[12]) (\.[1-4]|\+|plus)?
           | (?<name>入门|基础|进阶|高阶|流利|精通)
           | cefr | tocfl | level | 等?级 | [ ()\[\]:/,_-] )+$
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Level();
}
