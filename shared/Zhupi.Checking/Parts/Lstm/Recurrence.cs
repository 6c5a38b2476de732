using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Zhupi.Checking.Parts.Neural;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Parts.Lstm;

/// <summary>An LSTM whose input gate is one minus its forget gate.</summary>
internal sealed class Recurrence(ModelFile file, string name, bool backwards)
{
    private readonly QuantisedMatrix memory = new(file, name + ".memory");

    /// <summary>Turns an input into its share of the gates.</summary>
    public QuantisedMatrix Input { get; } = new(file, name + ".input");

    public int Width => memory.Inputs;

    /// <summary>Reads several sentences at once, which is quicker than one by one and gives the same states.</summary>
    /// <param name="inputAt"><see cref="Input"/>'s outputs for a sentence and a row.</param>
    /// <returns>For each sentence, the state after each row, in the rows' own order.</returns>
    public Rows[] Run(int[] lengths, Func<int, int, ReadOnlySpan<float>> inputAt)
    {
        var states = Array.ConvertAll(lengths, length => new Rows(length, Width));
        int[] longestFirst = [.. Enumerable.Range(0, lengths.Length).OrderByDescending(sentence => lengths[sentence])];
        using Rows cells = Rows.Zeros(lengths.Length, Width), latest = new(lengths.Length, Width);
        using var remembered = Rows.Zeros(lengths.Length, 3 * Width);
        for (var (step, unfinished) = (0, lengths.Length); unfinished > 0; step++)
        {
            if (step > 0)
            {
                memory.Apply(latest, remembered, unfinished);
            }

            for (var lane = 0; lane < unfinished; lane++)
            {
                var sentence = longestFirst[lane];
                var row = backwards ? lengths[sentence] - 1 - step : step;
                Advance(
                    remembered[lane].AsVectors(), inputAt(sentence, row).AsVectors(), cells[lane].AsVectors(), latest[lane].AsVectors());
                latest[lane].CopyTo(states[sentence][row]);
            }

            while (unfinished > 0 && lengths[longestFirst[unfinished - 1]] == step + 1)
            {
                unfinished--;
            }
        }

        return states;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Advance(
        ReadOnlySpan<Vector256<float>> remembered, ReadOnlySpan<Vector256<float>> input, Span<Vector256<float>> cell,
        Span<Vector256<float>> state)
    {
        var half = Vector256.Create(0.5f);
        for (var at = 0; at < cell.Length; at++)
        {
            var (offerAt, showAt) = (cell.Length + at, (2 * cell.Length) + at);
            var forget = (Squash(remembered[at] + input[at]) * half) + half;
            var offer = Squash(remembered[offerAt] + input[offerAt]);
            cell[at] = offer + (forget * (cell[at] - offer));
            state[at] = ((Squash(remembered[showAt] + input[showAt]) * half) + half) * cell[at];
        }
    }

    // Twice the logistic function, less one.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<float> Squash(Vector256<float> values) => VectorMath.Tanh(values * 0.5f);
}
