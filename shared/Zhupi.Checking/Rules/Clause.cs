using Zhupi.Checking.Analysing;

namespace Zhupi.Checking.Rules;

/// <summary>The words of a <see cref="Passage"/>, by their indexes in the sentence. The end is excluded.</summary>
internal readonly record struct Clause(int First, int End)
{
    public int Count => End - First;

    public static IEnumerable<Clause> AllOf(AnalysedSentence sentence) =>
        Passage.Of(sentence).Select(passage => new Clause(sentence.WordIndexAt(passage.Start), sentence.WordIndexAt(passage.End - 1) + 1));

    public ReadOnlySpan<Word> WordsIn(AnalysedSentence sentence) => sentence.Words.AsSpan(First..End);

    public (int Start, int End) PositionsIn(AnalysedSentence sentence) => (sentence.Words[First].Start, sentence.Words[End - 1].End);
}
