using System.Text;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Parts.Lexicon;

/// <summary>How a word is said and what it means.</summary>
/// <param name="Syllables">Pinyin with tone marks, one syllable for each character.</param>
/// <param name="Gloss">A few words of English; null if the dictionary has none short enough.</param>
internal sealed record Definition(IReadOnlyList<string> Syllables, string? Gloss);

/// <summary>The words of CC-CEDICT, and the idioms and sayings of it and of jieba's dictionary. A model need not have it.</summary>
internal sealed class WordDictionary(ModelFile file) : IModelPart<WordDictionary>
{
    public const string FileName = "dictionary.bin";
    public const string WordsSection = "words";
    public const string DefinitionsSection = "definitions";
    public const string SayingsSection = "sayings";

    // A word leads to a line of UTF-8: its syllables, a tab, and its gloss.
    private readonly KeyTable<int> words = new(file, WordsSection);
    private readonly MappedArray<byte> definitions = file.Array<byte>(DefinitionsSection);

    public static WordDictionary Open(ModelFolder folder) => new(folder.Map(FileName));

    public static Key KeyOf(ReadOnlySpan<char> word) => Key.Of(0).With(word);

    public bool Contains(ReadOnlySpan<char> folded) => words.TryGet(KeyOf(folded), out _);

    /// <summary>The usual sense of a folded word, or of one Traditional character: 髮 is not 發, though they fold together.</summary>
    public Definition? Define(ReadOnlySpan<char> word)
    {
        if (!words.TryGet(KeyOf(word), out var start))
        {
            return null;
        }

        var rest = definitions.Span[start..];
        var fields = Encoding.UTF8.GetString(rest[..rest.IndexOf((byte)'\n')]).Split('\t');
        return new Definition(fields[0].Split(' '), fields[1].Length > 0 ? fields[1] : null);
    }

    /// <summary>Folded, and of four characters or more.</summary>
    public string[] ReadSayings() => file.Strings(SayingsSection);
}
