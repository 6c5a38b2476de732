namespace Zhupi.Checking.Parts.Neural;

/// <summary>
/// The commonest characters and words, in whole blocks of the matrix. Scoring fillers costs in proportion to their number.
/// </summary>
internal readonly record struct FillerChoice(int Characters, int FirstWord, int Words)
{
    public int Count => Characters + Words;

    public static FillerChoice Of(Vocabulary vocabulary, int characters, int words)
    {
        var firstWord = WholeBlocks(vocabulary.SymbolCount);
        return new(
            Math.Min(WholeBlocks(characters), firstWord), firstWord, WholeBlocks(Math.Min(words, vocabulary.FillerCount - firstWord)));
    }

    public int FillerAt(int place) => place < Characters ? place : place - Characters + FirstWord;

    /// <summary>Negative for a filler that is not chosen.</summary>
    public int PlaceOf(int filler) =>
        filler < Characters ? filler : filler >= FirstWord && filler < FirstWord + Words ? filler - FirstWord + Characters : -1;

    /// <summary>One row, with each chosen filler's score at its place.</summary>
    public Rows Score(QuantisedMatrix fillers, ReadOnlySpan<float> query)
    {
        var scores = new Rows(1, Count);
        fillers.Apply(query, scores[0][..Characters]);
        fillers.Apply(query, scores[0][Characters..], FirstWord);
        return scores;
    }

    private static int WholeBlocks(int count) => count / QuantisedMatrix.Block * QuantisedMatrix.Block;
}
