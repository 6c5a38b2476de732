using Zhupi.Checking.Analysing;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Parts.Ngrams;

/// <summary>A word trigram of native text over folded words. It cuts text by its own dictionary, which is not jieba's.</summary>
internal sealed class WordModel(ModelFile file) : IModelPart<WordModel>
{
    public const string FileName = "native-words.bin";
    public const string Section = "words";
    public const string DictionarySection = "dictionary";
    public const int LongestWord = 4;

    // How far from an edit the words are cut again.
    private const int Reach = 5;

    private readonly NgramModel ngrams = new(file, Section);
    private readonly KeyTable<DictionaryEntry> dictionary = new(file, DictionarySection);

    public static WordModel Open(ModelFolder folder) => new(folder.Map(FileName));

    public static Key KeyOf(ReadOnlySpan<char> word)
    {
        var key = default(Key);
        foreach (var character in word)
        {
            key = key.With(character);
        }

        return key;
    }

    /// <summary>The natural logarithm of a folded word's share of native text; null if it is not in the dictionary.</summary>
    public float? LogFrequency(ReadOnlySpan<char> word) => dictionary[KeyOf(word)] is { Id: > 0 } entry ? entry.LogFrequency : null;

    /// <summary>Scores the words round an edit, with its folded replacement in place. Only scores of the same span compare.</summary>
    public WordScore Score(AnalysedSentence sentence, int start, int end, ReadOnlySpan<char> replacement)
    {
        var from = sentence.WordAt(Math.Max(start - Reach + 1, 0)).Start;
        var to = sentence.WordAt(Math.Min(end + Reach - 1, sentence.Length) - 1).End;
        var text = string.Concat(sentence.Folded.AsSpan(from..start), replacement, sentence.Folded.AsSpan(end..to));
        return Score(text, start - from, from == 0, to == sentence.Length);
    }

    /// <summary>Scores the same window as it stands.</summary>
    public WordScore Score(AnalysedSentence sentence, int start, int end) =>
        Score(sentence, start, end, sentence.Folded.AsSpan(start..end));

    /// <summary>Scores a whole folded sentence.</summary>
    public WordScore Score(string folded) => Score(folded, 0, true, true);

    private WordScore Score(string text, int focus, bool opensSentence, bool closesSentence)
    {
        // The likeliest cut by word frequency, found from the end so that it can be read off from the start.
        Span<(float Total, int Length, int Id)> best = stackalloc (float, int, int)[text.Length + 1];
        for (var start = text.Length - 1; start >= 0; start--)
        {
            best[start] = (NgramModel.UnknownScore + best[start + 1].Total, 1, 0);
            var key = default(Key);
            for (var length = 1; length <= Math.Min(LongestWord, text.Length - start); length++)
            {
                key = key.With(text[start + length - 1]);
                if (!dictionary.TryGet(key, out var entry))
                {
                    break;
                }

                if (entry.Id > 0 && entry.LogFrequency + best[start + length].Total is var total && total > best[start].Total)
                {
                    best[start] = (total, length, entry.Id);
                }
            }
        }

        Span<int> tokens = stackalloc int[text.Length + 2];
        tokens[0] = NgramModel.Edge;
        var (words, focusLength) = (0, 0);
        for (var start = 0; start < text.Length; start += best[start].Length)
        {
            tokens[++words] = best[start].Id;
            focusLength = start <= focus ? best[start].Length : focusLength;
        }

        tokens[words + 1] = NgramModel.Edge;
        var trigram = ngrams.Score(tokens[(opensSentence ? 0 : 1)..(words + (closesSentence ? 2 : 1))], opensSentence ? 1 : 0);
        return new WordScore(trigram.LogProbability, best[0].Total, words, focusLength);
    }
}

/// <summary>A word, or with id 0 only the start of one.</summary>
internal readonly record struct DictionaryEntry(int Id, float LogFrequency);

/// <param name="Trigram">The natural logarithm of the words' probability in their order.</param>
/// <param name="Unigram">The same, each word taken alone.</param>
/// <param name="FocusLength">The length of the word in which the edit starts.</param>
internal readonly record struct WordScore(float Trigram, float Unigram, int Words, int FocusLength);
