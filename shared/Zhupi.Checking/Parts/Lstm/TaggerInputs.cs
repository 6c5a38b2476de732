using System.Numerics.Tensors;
using Zhupi.Checking.Analysing;
using Zhupi.Checking.Parts.Neural;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Parts.Lstm;

/// <summary>The tagger's first layer: the readers' states, their surprise at each character and word, and the words' tags.</summary>
internal sealed class TaggerInputs(ModelFile file, FillerNetwork fillers)
{
    private const float SurpriseUnit = 5;

    private readonly Vocabulary vocabulary = fillers.Vocabulary;
    private readonly QuantisedMatrix states = new(file, "tagger_states");
    private readonly MappedArray<float> surprises = file.Array<float>("tagger_surprises");
    private readonly MappedArray<float> shapes = file.Array<float>("tagger_shapes");

    /// <summary>A row and a fit for each character, and for the sentence's end too, where a word may be missing.</summary>
    public (Rows Rows, float[] Fits) Of(AnalysedSentence sentence, LstmStates reading)
    {
        using var joined = new Rows(sentence.Length + 1, states.Inputs);
        List<(int Filler, int Start, int End)> written = [];
        for (var at = 0; at <= sentence.Length; at++)
        {
            var (symbol, next) = at < sentence.Length ? (vocabulary.SymbolOf(sentence.Folded[at]), at + 1) : (Vocabulary.Edge, at);
            Rows.Join(reading.Before[next], reading.After[at], fillers.EmbeddingOf(symbol), joined[at]);
            written.Add((symbol, at, next));
        }

        written.AddRange(sentence.Words.Where(IsKnown).Select(word => (vocabulary.FillerOf(word.Text), word.Start, word.End)));
        var (rows, fits) = (joined.Through(states), reading.FitsOf(written));
        var (nextWordFit, wordAsNothing, wordFit) = (rows.Count, 0f, (float?)null);
        for (var at = 0; at <= sentence.Length; at++)
        {
            var word = at < sentence.Length ? sentence.WordAt(at) : new Word(at, "", "");
            if (word.Start == at)
            {
                wordAsNothing = reading.FitOfNothing(word.Start, word.End);
                wordFit = IsKnown(word) ? fits[nextWordFit++] : null;
            }

            ReadOnlySpan<float> surprise =
                [reading.FitOfNothing(at, at), reading.FitOfNothing(at, written[at].End), wordAsNothing, fits[at], wordFit ?? 0,
                    wordFit is null ? 0 : SurpriseUnit];
            Finish(rows[at], surprise, at < sentence.Length ? vocabulary.ShapeOf(word, at) : 0);
        }

        return (rows, fits[..rows.Count]);
    }

    private bool IsKnown(Word word) => word.Text.Length > 1 && vocabulary.FillerOf(word.Text) != Vocabulary.Absent;

    private void Finish(Span<float> row, ReadOnlySpan<float> surprise, int shape)
    {
        for (var index = 0; index < surprise.Length; index++)
        {
            var amount = Math.Clamp(surprise[index] / SurpriseUnit, -4, 1);
            TensorPrimitives.MultiplyAdd(surprises.Span.Slice(index * row.Length, row.Length), amount, row, row);
        }

        shapes.AddRow(shape, row);
        TensorPrimitives.MaxNumber(row, 0, row);
    }
}
