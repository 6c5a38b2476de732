using System.Text.RegularExpressions;

namespace Zhupi.Checking.Text;

/// <summary>Finds the readings that beginners and their textbooks put in brackets: 高(gāo)兴(xing4).</summary>
internal static partial class PinyinNotes
{
    private const int Longest = 400;
    private const string Openers = "(（[［【";
    private const string Closers = ")）]］】";

    private const string TonedVowels = "āáǎàēéěèīíǐìōóǒòūúǔùǖǘǚǜăĕĭŏŭ";
    private const string Vowel = $"[aeiouüvɑ{TonedVowels}]";
    private const string Initial = "(?:[zcs]h|[bpmfdtnlgɡkhjqxrzcsyw])";
    private const string Ending = "(?:n[gɡ]?)?r?[0-5]?";

    /// <summary>The length of the note that starts a text, with its brackets; 0 if none does.</summary>
    /// <param name="followsChinese">Elsewhere a note must show a tone, or it might be a list's "(a)".</param>
    public static int Measure(ReadOnlySpan<char> text, bool followsChinese)
    {
        var length = Openers.Contains(text[0], StringComparison.Ordinal) ? text[..Math.Min(text.Length, Longest)].IndexOfAny(Closers) : -1;
        if (length < 0 || Han.Any(text[..length]))
        {
            return 0;
        }

        var inside = text[1..length].ToString().ToLowerInvariant();
        var letters = string.Concat(inside.Where(char.IsLetterOrDigit));
        return (followsChinese || Tone().IsMatch(inside)) && (Syllables().IsMatch(letters) || Zhuyin().IsMatch(letters)) ? length + 1 : 0;
    }

    // The groups are atomic because an n, g or r may end one syllable or start the next, and trying both ways would take for ever.
    [GeneratedRegex($"^{Initial}?(?>{Vowel}+{Ending}(?:{Initial}?(?={Vowel})|$))+$")]
    private static partial Regex Syllables();

    [GeneratedRegex($"[{TonedVowels}\u0300-\u030C]|[a-z][1-5]")]
    private static partial Regex Tone();

    [GeneratedRegex("^(?:[ㄅ-ㄩ][ˉˊˇˋ]?)+$")]
    private static partial Regex Zhuyin();
}
