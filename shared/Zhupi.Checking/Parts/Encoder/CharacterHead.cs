using Zhupi.Checking.Analysing;
using Zhupi.Checking.Parts.Neural;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Parts.Encoder;

/// <summary>Pieces cross the bounds of words, so each character gets its piece's state, and then reads its neighbours'.</summary>
internal sealed class CharacterHead(ModelFile file, Vocabulary vocabulary)
{
    private const int Mixers = 2;

    private readonly QuantisedMatrix narrow = new(file, "narrow");
    private readonly MappedArray<float> symbols = file.Array<float>("symbols.weight");
    private readonly MappedArray<float> shapes = file.Array<float>("shapes.weight");
    private readonly MappedArray<float> placesInPiece = file.Array<float>("places_in_piece.weight");
    private readonly LayerNorm norm = new(file, "norm");
    private readonly (LayerNorm Norm, FeedForward FeedForward)[] mixers = [.. Enumerable.Range(0, Mixers)
        .Select(index => (new LayerNorm(file, $"mixers.{index}.norm"), new FeedForward(file, $"mixers.{index}")))];

    /// <summary>A row for each character of the sentences, and one for their end.</summary>
    public Rows Run(IEnumerable<AnalysedSentence> sentences, Pieces pieces, Rows pieceStates)
    {
        var own = sentences.SelectMany(sentence => sentence.Folded.Select((character, at) =>
            (Symbol: vocabulary.SymbolOf(character), Shape: vocabulary.ShapeOf(sentence.WordAt(at), at)))).Append((Vocabulary.Edge, 0));
        using var narrowed = pieceStates.Through(narrow);
        var states = new Rows(pieces.Owners.Length, narrowed.Width);
        foreach (var (at, (symbol, shape)) in own.Index())
        {
            narrowed[pieces.Owners[at]].CopyTo(states[at]);
            symbols.AddRow(symbol, states[at]);
            shapes.AddRow(shape, states[at]);
            placesInPiece.AddRow(pieces.PlaceInPiece(at), states[at]);
        }

        Array.ForEach(mixers, mixer => Mix(states, mixer.Norm, mixer.FeedForward));
        norm.Apply(states);
        return states;
    }

    private static void Mix(Rows states, LayerNorm norm, FeedForward feedForward)
    {
        using Rows padded = Rows.Zeros(states.Count + 2, states.Width), windows = new(states.Count, 3 * states.Width);
        for (var at = 0; at < states.Count; at++)
        {
            states[at].CopyTo(padded[at + 1]);
            norm.Apply(padded[at + 1]);
        }

        for (var at = 0; at < states.Count; at++)
        {
            Rows.Join(padded[at], padded[at + 1], padded[at + 2], windows[at]);
        }

        feedForward.AddTo(states, windows);
    }
}
