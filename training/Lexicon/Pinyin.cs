using System.Buffers;

namespace Zhupi.Training.Lexicon;

/// <summary>Reads CC-CEDICT's syllables, which end in the number of their tone and write ü as u:.</summary>
internal static class Pinyin
{
    private const string Vowels = "aeiouü";
    private const string MarkedVowels = "āáǎàēéěèīíǐìōóǒòūúǔùǖǘǚǜ";

    private static readonly SearchValues<char> AnyVowel = SearchValues.Create(Vowels);

    /// <summary>The mark goes on a or e, on the o of ou, and otherwise on the last vowel: lu:e4 is lüè.</summary>
    public static string WithToneMark(string numbered)
    {
        var (letters, tone) = (numbered[..^1].ToLowerInvariant().Replace("u:", "ü", StringComparison.Ordinal), numbered[^1] - '0');
        var at = letters.AsSpan().IndexOfAny('a', 'e') is var open and >= 0 ? open
            : letters.IndexOf("ou", StringComparison.Ordinal) is var ou and >= 0 ? ou
            : letters.AsSpan().LastIndexOfAny(AnyVowel);
        return at < 0 || tone is < 1 or > 4 ? letters
            : letters[..at] + MarkedVowels[(4 * Vowels.IndexOf(letters[at], StringComparison.Ordinal)) + tone - 1] + letters[(at + 1)..];
    }
}
