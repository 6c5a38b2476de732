using System.Numerics.Tensors;
using Zhupi.Checking.Parts.Neural;

namespace Zhupi.Checking.Parts.Lstm;

/// <summary>What the <see cref="FillerNetwork"/> holds at each place between a sentence's characters.</summary>
internal sealed class LstmStates(FillerNetwork network, Rows before, Rows after, Rows left, Rows right) : IDisposable
{
    /// <summary>The state of the reader that has read everything before each place.</summary>
    public Rows Before => before;

    public Rows After => after;

    /// <summary>
    /// The hidden layer for what stands between two places, with anything else that is known added before it is rectified.
    /// </summary>
    public void Hidden(int start, int end, Span<float> hidden, ReadOnlySpan<float> hint = default)
    {
        TensorPrimitives.Add(left[start], right[end], hidden);
        if (!hint.IsEmpty)
        {
            TensorPrimitives.Add(hidden, hint, hidden);
        }

        TensorPrimitives.MaxNumber(hidden, 0, hidden);
    }

    /// <summary>Asks what stands between two places, without a look at what is written there.</summary>
    public Blank BlankAt(int start, int end)
    {
        Span<float> hidden = stackalloc float[network.HiddenWidth];
        Hidden(start, end, hidden);
        var query = new float[network.QueryWidth];
        network.Ask(hidden, query);
        return new Blank(network, query);
    }

    /// <summary>How well each filler fits between its two places.</summary>
    public float[] FitsOf(List<(int Filler, int Start, int End)> fillings)
    {
        using var hidden = new Rows(fillings.Count, network.HiddenWidth);
        for (var row = 0; row < fillings.Count; row++)
        {
            Hidden(fillings[row].Start, fillings[row].End, hidden[row]);
        }

        using var queries = network.Ask(hidden);
        return [.. fillings.Select((filling, row) => network.Fit(queries[row], filling.Filler))];
    }

    public float FitOfNothing(int start, int end)
    {
        Span<float> hidden = stackalloc float[network.HiddenWidth];
        Hidden(start, end, hidden);
        return network.FitOfNothing(hidden);
    }

    public void Dispose()
    {
        before.Dispose();
        after.Dispose();
        left.Dispose();
        right.Dispose();
    }
}

/// <summary>A stretch of a sentence, blanked out.</summary>
internal readonly struct Blank(FillerNetwork network, float[] query)
{
    /// <summary>About the natural logarithm of the probability that the folded text fills it.</summary>
    public float Fit(ReadOnlySpan<char> folded)
    {
        var filler = folded is [var symbol] ? network.Vocabulary.SymbolOf(symbol) : network.Vocabulary.FillerOf(folded);
        return filler == Vocabulary.Absent ? Repairs.Unknown : network.Fit(query, filler);
    }
}
