using System.Text;
using Zhupi.Checking.Analysing;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Parts.Lexicon;
using Zhupi.Checking.Parts.Ngrams;
using Zhupi.Checking.Storage;
using Zhupi.Checking.Text;
using Zhupi.Training.Characters;
using Zhupi.Training.Storage;

namespace Zhupi.Training.Lexicon;

/// <summary>Packs CC-CEDICT's words with their pinyin and a short gloss, and lists the idioms and sayings.</summary>
internal static class DictionaryStep
{
    private const int LongestGloss = 36;
    private const int LongestGlossOfSaying = 64;
    private const int ShortestSaying = 4;

    // jieba's rarest idioms are often misspellings of others.
    private const int LeastCountOfSaying = 10;

    private static readonly string[] MarksOfSaying = ["idiom", "proverb", "saying"];

    public static void Run(Workshop workshop)
    {
        var (characters, forms, common) = (workshop.Characters, workshop.Model.Part<TraditionalForms>(), workshop.Model.Part<WordModel>());
        var entries = Cedict.Read(workshop.Folders.Lexicons).Where(IsWord)
            .SelectMany(entry => HeadwordsOf(entry, characters).Select(word => (Word: word, Entry: entry)))
            .ToLookup(listed => listed.Word, listed => listed.Entry);
        var sayings = SayingsOf(entries, characters);
        var (starts, lines) = (new Dictionary<Key, int>(), new List<byte>());
        foreach (var senses in entries)
        {
            var (word, folded) = (senses.Key, characters.Fold(senses.Key, Script.Traditional));
            var usual = senses.MaxBy(entry => Usualness(entry, word, characters, forms))!;

            // A rare word is never suggested, so its gloss would only take room.
            var longest = sayings.Contains(word) ? LongestGlossOfSaying
                : word.Length <= 2 || common.LogFrequency(word) is not null ? LongestGloss
                : 0;
            var syllables = usual.Pinyin.Split(' ').Select(syllable => syllable == "," ? syllable : Pinyin.WithToneMark(syllable));
            var gloss = Glosses.Choose(word, folded, usual.Senses, longest);
            starts.Add(WordDictionary.KeyOf(word), lines.Count);
            lines.AddRange(Encoding.UTF8.GetBytes($"{string.Join(' ', syllables)}\t{gloss}\n"));
        }

        new ModelFileWriter()
            .AddKeyTable(WordDictionary.WordsSection, starts)
            .AddArray<byte>(WordDictionary.DefinitionsSection, [.. lines])
            .AddStrings(WordDictionary.SayingsSection, sayings.Order(StringComparer.Ordinal))
            .Save(workshop.ModelPath(WordDictionary.FileName));
    }

    private static bool IsWord(CedictEntry entry) =>
        entry.Senses.Count > 0 && IsChinese(entry.Simplified) && entry.Pinyin.Split(' ').Length == entry.Simplified.Length
        && !entry.Senses[0].StartsWith("erroneous variant", StringComparison.Ordinal);

    private static bool IsChinese(string word) => word.All(character => Han.Is(character) || character == '，');

    private static IEnumerable<string> HeadwordsOf(CedictEntry entry, CharacterTable characters) =>
        new[]
        {
            characters.Fold(entry.Simplified, Script.Simplified),
            characters.Fold(entry.Traditional, Script.Traditional),
            entry.Traditional.Length == 1 ? entry.Traditional : "",
        }.Where(word => word.Length == entry.Simplified.Length && IsChinese(word)).Distinct();

    // The dictionary does not say which of a word's entries is the everyday one.
    private static (bool, bool, bool, bool, int) Usualness(
        CedictEntry entry, string word, CharacterTable characters, TraditionalForms forms) => (
        !entry.Senses[0].Contains("variant of", StringComparison.Ordinal),
        char.IsLower(entry.Pinyin[0]),
        word is [var said] && Han.Is(said) && characters[said].Readings[0]
            == Syllable.Parse(entry.Pinyin[..^1].ToLowerInvariant().Replace("u:", "v", StringComparison.Ordinal), entry.Pinyin[^1] - '0'),
        word is [var written] && entry.Traditional[0] == (forms.Of(written) is [var commonest, ..] ? commonest : written),
        entry.Senses.Sum(sense => sense.Count(character => character == ';') + 1));

    private static HashSet<string> SayingsOf(ILookup<string, CedictEntry> entries, CharacterTable characters)
    {
        var marked = entries.Where(senses => senses.SelectMany(entry => entry.Senses)
            .Any(sense => MarksOfSaying.Any(mark => sense.Contains(mark, StringComparison.Ordinal)))).Select(senses => senses.Key);

        // Its tag i is for idioms, and l for set phrases, of which many are only common runs of words.
        var tagged = JiebaWord.ReadAll()
            .Where(word => word.Tag is "i" or "l" && (entries.Contains(word.Text) || word is { Tag: "i", Count: >= LeastCountOfSaying }))
            .Select(word => characters.Fold(word.Text, Script.Simplified));
        bool IsOnlyVariant(string word) =>
            entries.Contains(word) && entries[word].All(entry => entry.Senses[0].Contains("variant of", StringComparison.Ordinal));
        return [.. marked.Concat(tagged).Where(word => word.Length >= ShortestSaying && IsChinese(word) && !IsOnlyVariant(word))];
    }
}
