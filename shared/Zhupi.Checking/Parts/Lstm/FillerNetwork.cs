using System.Numerics.Tensors;
using Zhupi.Checking.Parts.Neural;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Parts.Lstm;

/// <summary>
/// The network's first half. Two readers go through a sentence, one from each end; from what they hold at two places it says what
/// should stand between them. training/trainer/network.py computes the same.
/// </summary>
internal sealed class FillerNetwork : IModelPart<FillerNetwork>
{
    public const string FileName = "network.bin";

    private readonly MappedArray<float> embeddings;
    private readonly Direction forwards;
    private readonly Direction backwards;
    private readonly QuantisedMatrix query;
    private readonly QuantisedMatrix fillers;
    private readonly float[] fillerRows;
    private readonly float[] towardsNothing;
    private readonly float nothingBias;

    private FillerNetwork(ModelFile file, Vocabulary vocabulary)
    {
        Vocabulary = vocabulary;
        embeddings = file.Array<float>("symbols");
        forwards = new(new(file, "forwards", backwards: false), new float[vocabulary.SymbolCount][], new(file, "left"));
        backwards = new(new(file, "backwards", backwards: true), new float[vocabulary.SymbolCount][], new(file, "right"));
        query = new(file, "query");
        fillers = new(file, "fillers");
        fillerRows = fillers.ToRows();

        // Whether nothing fits is asked three times a character, so its two layers are folded into one row.
        towardsNothing = new float[query.Inputs];
        var queryRows = query.ToRows();
        for (var row = 0; row < query.Outputs; row++)
        {
            TensorPrimitives.MultiplyAdd(
                queryRows.AsSpan(row * query.Inputs, query.Inputs), fillerRows[row], towardsNothing, towardsNothing);
        }

        nothingBias = Fit(query.Biases, Vocabulary.Nothing);
    }

    public Vocabulary Vocabulary { get; }

    public int HiddenWidth => query.Inputs;

    public int QueryWidth => query.Outputs;

    public static FillerNetwork Open(ModelFolder folder) => new(folder.Map(FileName), folder.Part<Vocabulary>());

    public ReadOnlySpan<float> EmbeddingOf(int symbol) =>
        embeddings.Span.Slice(symbol * forwards.Reader.Input.Inputs, forwards.Reader.Input.Inputs);

    public LstmStates[] Read(IReadOnlyList<string> folded)
    {
        int[] places = [.. folded.Select(text => text.Length + 1)];
        int SymbolAt(int sentence, int at) =>
            at >= 0 && at < folded[sentence].Length ? Vocabulary.SymbolOf(folded[sentence][at]) : Vocabulary.Edge;
        var before = forwards.Reader.Run(places, (sentence, place) => InputOf(SymbolAt(sentence, place - 1), forwards));
        var left = Array.ConvertAll(before, states => states.Through(forwards.Head));
        var after = backwards.Reader.Run(places, (sentence, place) => InputOf(SymbolAt(sentence, place), backwards));
        var right = Array.ConvertAll(after, states => states.Through(backwards.Head));
        return [.. before.Select(
            (_, sentence) => new LstmStates(this, before[sentence], after[sentence], left[sentence], right[sentence]))];
    }

    /// <summary>Turns the rectified hidden layer into a query that fillers are scored against.</summary>
    public void Ask(ReadOnlySpan<float> hidden, Span<float> asked) => query.Apply(hidden, asked);

    /// <inheritdoc cref="Ask(ReadOnlySpan{float}, Span{float})"/>
    public Rows Ask(Rows hidden) => hidden.Through(query);

    /// <summary>About the natural logarithm of the filler's probability: training keeps the scores normalised.</summary>
    public float Fit(ReadOnlySpan<float> asked, int filler) =>
        TensorPrimitives.Dot(asked, fillerRows.AsSpan(filler * QueryWidth, QueryWidth)) + fillers.Biases[filler];

    public float FitOfNothing(ReadOnlySpan<float> hidden) => TensorPrimitives.Dot(hidden, towardsNothing) + nothingBias;

    /// <summary>The natural logarithm of each filler's probability among a choice of them, by its place in the choice.</summary>
    public Rows Distribution(ReadOnlySpan<float> asked, FillerChoice choice)
    {
        var scores = choice.Score(fillers, asked);
        VectorMath.LogSoftmax(scores[0]);
        return scores;
    }

    // A symbol's input to a reader never changes, so it is worked out once; threads that race here store equal values.
    private float[] InputOf(int symbol, Direction direction)
    {
        if (Volatile.Read(ref direction.Inputs[symbol]) is not { } input)
        {
            direction.Reader.Input.Apply(EmbeddingOf(symbol), input = new float[direction.Reader.Input.Outputs]);
            Volatile.Write(ref direction.Inputs[symbol], input);
        }

        return input;
    }

    private sealed record Direction(Recurrence Reader, float[]?[] Inputs, QuantisedMatrix Head);
}
