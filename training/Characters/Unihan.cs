using System.Globalization;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Text;

namespace Zhupi.Training.Characters;

/// <summary>The Unihan database, for the Chinese characters of the basic plane.</summary>
internal sealed class Unihan
{
    private const string MarkedVowels = "āáǎàēéěèīíǐìōóǒòūúǔùǖǘǚǜ";

    private readonly Dictionary<(char, string), string> fields = [];

    public Unihan(string path)
    {
        foreach (var line in File.ReadLines(path))
        {
            if (line.Split('\t') is [var code, var field, var value] && CharacterOf(code) is { } character)
            {
                fields[(character, field)] = value;
            }
        }
    }

    public bool InBig5(char character) => fields.ContainsKey((character, "kBigFive"));

    public bool InMainlandStandard(char character) => fields.ContainsKey((character, "kGB0")) || fields.ContainsKey((character, "kTGH"));

    public IEnumerable<char> VariantsOf(char character) =>
        Values(character, "kZVariant").Concat(Values(character, "kSemanticVariant")).Select(value => CharacterOf(value.Split('<')[0]))
            .OfType<char>();

    /// <summary>The character's sound and shape.</summary>
    public CharacterFacts Describe(char character)
    {
        var facts = new CharacterFacts
        {
            Radical = (byte)Number(character, "kRSUnicode"),
            Strokes = (byte)Number(character, "kTotalStrokes"),
            FourCorner = (ushort)(fields.ContainsKey((character, "kFourCornerCode")) ? Number(character, "kFourCornerCode") + 1 : 0),
            Phonetic = (ushort)Number(character, "kPhonetic"),
            Cangjie = Values(character, "kCangjie").FirstOrDefault("").Aggregate(0u, (code, key) => (code << 5) | (uint)(key - 'A' + 1)),
        };
        var readings = Values(character, "kMandarin")
            .Concat(Values(character, "kHanyuPinlu").Select(value => value.Split('(')[0]))
            .Concat(Values(character, "kTGHZ2013").Select(value => value.Split(':')[^1]));
        foreach (var (index, syllable) in readings.Select(SyllableOf).OfType<Syllable>().Distinct().Take(Readings.Capacity).Index())
        {
            facts.Readings[index] = syllable;
        }

        return facts;
    }

    private static char? CharacterOf(string code) =>
        code is ['U', '+', _, _, _, _] && (char)int.Parse(code[2..], NumberStyles.HexNumber, CultureInfo.InvariantCulture) is var character
            && Han.Is(character)
            ? character
            : null;

    private static Syllable? SyllableOf(string pinyin)
    {
        var at = Array.FindIndex(pinyin.ToCharArray(), MarkedVowels.Contains);
        var vowel = at < 0 ? -1 : MarkedVowels.IndexOf(pinyin[at], StringComparison.Ordinal);
        var plain = at < 0 ? pinyin : pinyin.Replace(pinyin[at], "aeiouv"[vowel / 4]);
        return Syllable.Parse(plain.Replace('ü', 'v'), at < 0 ? 5 : (vowel % 4) + 1);
    }

    private string[] Values(char character, string field) => fields.GetValueOrDefault((character, field))?.Split(' ') ?? [];

    private int Number(char character, string field) =>
        Values(character, field).FirstOrDefault("").TakeWhile(char.IsAsciiDigit)
            .Aggregate(0, (number, digit) => (number * 10) + digit - '0');
}
