using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Parts.Neural;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Parts.Encoder;

/// <summary>Guesses an error's correction from the states of the span's first and last characters, or of those round a gap.</summary>
internal sealed class RepairHead(ModelFile file, Vocabulary vocabulary, CharacterTable characters)
{
    private const float Impossible = -1e4f;

    private readonly QuantisedMatrix repair = new(file, "repair");
    private readonly MappedArray<float> types = file.Array<float>("repair_types.weight");
    private readonly LayerNorm norm = new(file, "repair_norm");
    private readonly QuantisedMatrix fillers = new(file, "fillers");
    private readonly MappedArray<float> likenessBonuses = file.Array<float>("likeness_bonuses");

    /// <param name="error">In positions of the passage.</param>
    public Repairs Guess(EncodedPassage passage, Edit error, int commonCharacters, int commonWords)
    {
        var (first, last) = error.Length == 0 ? (Math.Max(error.Start - 1, 0), error.Start) : (error.Start, error.End - 1);
        Span<float> edges = stackalloc float[repair.Inputs];
        Span<float> query = stackalloc float[repair.Outputs];
        Rows.Join(passage.PieceStateAt(first), passage.PieceStateAt(last), passage.CharacterStateAt(first), edges);
        passage.CharacterStateAt(last).CopyTo(edges[^passage.CharacterStateAt(last).Length..]);
        repair.Apply(edges, query);
        types.AddRow((int)error.Type, query);
        VectorMath.Gelu(query);
        norm.Apply(query);

        var choice = FillerChoice.Of(vocabulary, commonCharacters, commonWords);
        var scores = choice.Score(fillers, query);
        scores[0][Vocabulary.Nothing] = Impossible;
        if (error.Type == ErrorType.Spelling)
        {
            FavourLikeCharacters(passage.Folded[error.Start], choice, scores[0]);
        }

        VectorMath.LogSoftmax(scores[0]);
        return new Repairs(vocabulary, choice, scores);
    }

    private void FavourLikeCharacters(char written, FillerChoice choice, Span<float> scores)
    {
        foreach (var (character, likeness) in characters.ConfusablesOf(written))
        {
            if (vocabulary.SymbolOf(character) is var symbol and > Vocabulary.Rare && choice.PlaceOf(symbol) is var place and >= 0)
            {
                for (var flag = 0; flag < likenessBonuses.Length; flag++)
                {
                    scores[place] += (((int)likeness >> flag) & 1) * likenessBonuses[flag];
                }
            }
        }

        if (choice.PlaceOf(vocabulary.SymbolOf(written)) is var own and >= 0)
        {
            scores[own] = Impossible;
        }
    }
}
