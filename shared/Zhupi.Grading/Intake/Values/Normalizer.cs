using System.Globalization;
using Zhupi.Checking.Parts.Characters;

namespace Zhupi.Grading.Intake.Values;

/// <summary>Evens out the ways in which people type one and the same word.</summary>
internal sealed class Normalizer(CharacterTable characters)
{
    private const int FullWidthOffset = 'Ａ' - 'A';

    private static readonly HashSet<string> Placeholders =
    [
        "", "na", "nan", "none", "null", "unknown", "noanswer", "nodata", "notyetgraded", "needsgrading", "requiresgrading",
        "无", "未知", "不详", "不明", "未填", "空", "跳过", "尚未评分", "未评分", "需要评分",
    ];

    // Na and Nan are people's names.
    private static readonly HashSet<string> Nobody = ["anonymous", "anonymoususer", "unknown", "匿名", "匿名用户", "未填", "跳过"];

    /// <summary>Composed, trimmed, without zero-width characters, and with half-width letters and digits.</summary>
    public static string Clean(string text) => string.Concat(Composition.Compose(text)
        .Where(character => char.GetUnicodeCategory(character) != UnicodeCategory.Format)
        .Select(character => char.IsLetterOrDigit(character) ? Narrow(character) : character)).Trim();

    /// <summary>Clean, and in lower case, half-width marks and Simplified script.</summary>
    public string Fold(string text) => string.Concat(Clean(text)
        .Select(character => char.IsWhiteSpace(character) ? ' ' : characters.Simplify(char.ToLowerInvariant(Narrow(character)))));

    /// <summary>Folded, with nothing but its letters and digits.</summary>
    public string Key(string text) => string.Concat(Fold(text).Where(char.IsLetterOrDigit));

    /// <summary>Whether it is blank, or says so: a dash, N/A, 未知.</summary>
    public bool IsPlaceholder(string text) => Placeholders.Contains(Key(text));

    /// <summary>Whether it stands where a learner's id or name should, and names nobody.</summary>
    public bool IsAnonymous(string text) => Fold(text).Trim('-', '—', '–', '/') is "" or "n/a" or "(空)" || Nobody.Contains(Key(text));

    private static char Narrow(char character) => character is >= '！' and <= '～' ? (char)(character - FullWidthOffset) : character;
}
