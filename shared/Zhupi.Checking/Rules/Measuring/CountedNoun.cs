using Zhupi.Checking.Analysing;

namespace Zhupi.Checking.Rules.Measuring;

/// <summary>
/// A measure word and the run of nouns after it. Unlike <see cref="MeasurePhrase"/> it does not rest on jieba's tags alone, which
/// miss 树 and 车, or on its cut, which makes one word of 一本书.
/// </summary>
/// <param name="Position">Of the measure word.</param>
/// <param name="Nouns">Folded. The last is the one that is counted.</param>
/// <param name="Rest">The words from there to the end of the clause.</param>
internal sealed record CountedNoun(int Position, string[] Nouns, Word[] Rest)
{
    public static IEnumerable<CountedNoun> FindAll(AnalysedSentence sentence, MeasureWords measureWords)
    {
        for (var position = 1; position < sentence.Length - 1; position++)
        {
            // The 支 of 这支票 starts a word.
            if (!MeasurePhrase.MayStartAt(sentence.Folded, position)
                || (sentence.IsWordBoundary(position) && !sentence.IsWordBoundary(position + 1)))
            {
                continue;
            }

            var clause = string.Concat(sentence.Folded.Skip(position + 1).TakeWhile(character => !Passage.EndsAt(character)));
            bool IsNoun(Word word) => word.Tag[0] == 'n' || word.Tag == "vn" || (word.Tag is "zg" or "v" && measureWords.Knows(word.Text));
            var words = Segmenter.Cut(clause);
            var start = words.TakeWhile(word => !IsNoun(word) && word.Tag is "a" or "d" or "zg" or "b" or "z").Count();
            start += start > 0 && words[start..] is [{ Text: "的" }, ..] ? 1 : 0;
            string[] nouns = [.. words.Skip(start).TakeWhile(IsNoun).Select(word => word.Text)];
            if (nouns.Length > 0)
            {
                yield return new CountedNoun(position, nouns, words[(start + nouns.Length)..]);
            }
        }
    }
}
