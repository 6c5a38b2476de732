using Zhupi.Checking.Analysing;
using Zhupi.Checking.Parts.Lexicon;

namespace Zhupi.Checking.Explaining;

/// <summary>Looks up the words of a sentence for its messages.</summary>
internal sealed class Glossary(WordDictionary dictionary)
{
    private const int ShortestSaying = 4;
    private const int LongestSaying = 16;

    /// <summary>A stretch with its meaning if it is a word, and else only with its pinyin. Null unless all of it can be said.</summary>
    public Term? Cite(AnalysedSentence sentence, int start, int end)
    {
        var (written, folded) = (sentence.Written[start..end], sentence.Folded[start..end]);

        // As written only for one Traditional character, whose folded form may be another word: 隻 and 只.
        if (((written.Length == 1 ? dictionary.Define(written) : null) ?? dictionary.Define(folded)) is { } word)
        {
            return new Term(written, word.Syllables, word.Gloss);
        }

        List<string> syllables = [.. Segmenter.Cut(folded).SelectMany(part => dictionary.Define(part.Text)?.Syllables
            ?? [.. part.Text.SelectMany(character => dictionary.Define([character])?.Syllables ?? [])])];
        return syllables.Count == written.Length && syllables.Count > 0 ? new Term(written, syllables, Gloss: null) : null;
    }

    /// <summary>The saying or the dictionary's word that a stretch is a part of; the stretch itself if there is none.</summary>
    public (int Start, int End) FindWordRound(AnalysedSentence sentence, int start, int end)
    {
        // A short word must not cross jieba's cut, or 门 in 他们口渴 would be found in 门口.
        var (first, last) = (sentence.WordAt(start).Start, sentence.WordAt(end - 1).End);
        var words =
            from left in Enumerable.Range(0, Math.Min(start, LongestSaying) + 1)
            from right in Enumerable.Range(0, Math.Min(sentence.Length - end, LongestSaying) + 1)
            let word = (Start: start - left, End: end + right)
            where word.End - word.Start >= ShortestSaying || (word.Start >= first && word.End <= last)
            where dictionary.Contains(sentence.Folded.AsSpan(word.Start..word.End))
                || (word == (first, last) && sentence.WordAt(start).Tag == "i")
            orderby left + right descending
            select word;
        return words.FirstOrDefault((start, end));
    }
}
