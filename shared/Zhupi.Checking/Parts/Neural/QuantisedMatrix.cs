using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Parts.Neural;

/// <summary>
/// A linear layer in 8-bit integers. The weights lie in blocks of <see cref="Block"/> outputs; within a block, four inputs' weights for
/// every output, then the next four's. So a block is read straight through, and no sum crosses vector lanes.
/// </summary>
internal sealed class QuantisedMatrix
{
    public const int Block = 64;
    public const int InputsAtOnce = 4;

    /// <summary>Weights and inputs keep to seven bits, so that four products can be added in 16 bits before they are widened.</summary>
    public const int LargestWeight = 63;

    private const int LargestInput = 63;
    private const int InputOffset = 64;

    private readonly MappedArray<sbyte> weights;
    private readonly MappedArray<float> scales;
    private readonly MappedArray<float> biases;
    private readonly MappedArray<int> sums;

    public QuantisedMatrix(ModelFile file, string name)
    {
        weights = file.Array<sbyte>(name + ".weights");
        scales = file.Array<float>(name + ".scales");
        biases = file.Array<float>(name + ".biases");
        sums = file.Array<int>(name + ".sums");
        Inputs = weights.Length / Outputs;
    }

    public int Inputs { get; }

    /// <summary>Rounded up to whole blocks.</summary>
    public int Outputs => scales.Length;

    public ReadOnlySpan<float> Biases => biases.Span;

    public static int IndexOf(int output, int input, int inputs) =>
        (output / Block * Block * inputs) + (input / InputsAtOnce * Block * InputsAtOnce) + (output % Block * InputsAtOnce)
            + (input % InputsAtOnce);

    /// <summary>The weights as plain rows, for when single outputs are wanted.</summary>
    public float[] ToRows()
    {
        var rows = new float[weights.Length];
        var packed = weights.Span;
        for (var output = 0; output < Outputs; output++)
        {
            var scale = scales[output];
            for (var input = 0; input < Inputs; input++)
            {
                rows[(output * Inputs) + input] = packed[IndexOf(output, input, Inputs)] * scale;
            }
        }

        return rows;
    }

    /// <summary>Computes as many whole blocks of outputs as there is room for, from a block's first output on.</summary>
    [SkipLocalsInit]
    public void Apply(ReadOnlySpan<float> input, Span<float> output, int from = 0)
    {
        Span<byte> bytes = stackalloc byte[Inputs];
        Span<int> totals = stackalloc int[Block];
        var step = Quantise(input[..Inputs], bytes);
        for (var first = 0; first < output.Length; first += Block)
        {
            var block = weights.Span.Slice((from + first) * Inputs, Block * Inputs);
            BlockProduct.Compute(MemoryMarshal.Cast<byte, int>(bytes), block, totals);
            Rescale(totals, step, from + first, output.Slice(first, Block));
        }
    }

    /// <summary>The same numbers as one row at a time would give, for the first so many rows, and sooner.</summary>
    [SkipLocalsInit]
    public void Apply(Rows inputs, Rows outputs, int count)
    {
        Span<int> upper = stackalloc int[Inputs / InputsAtOnce];
        Span<int> lower = stackalloc int[Inputs / InputsAtOnce];
        Span<int> totals = stackalloc int[2 * Block];
        for (var row = 0; row + 1 < count; row += 2)
        {
            var upperStep = Quantise(inputs[row], MemoryMarshal.AsBytes(upper));
            var lowerStep = Quantise(inputs[row + 1], MemoryMarshal.AsBytes(lower));
            for (var first = 0; first < Outputs; first += Block)
            {
                BlockProduct.ComputeTwo(upper, lower, weights.Span.Slice(first * Inputs, Block * Inputs), totals);
                Rescale(totals, upperStep, first, outputs[row].Slice(first, Block));
                Rescale(totals[Block..], lowerStep, first, outputs[row + 1].Slice(first, Block));
            }
        }

        if (count % 2 == 1)
        {
            Apply(inputs[count - 1], outputs[count - 1]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static float Quantise(ReadOnlySpan<float> input, Span<byte> bytes)
    {
        var vectors = MemoryMarshal.Cast<float, Vector256<float>>(input);
        var largest = Vector256.Create(1e-6f);
        foreach (var vector in vectors)
        {
            largest = Vector256.MaxNative(largest, Vector256.Abs(vector));
        }

        var four = Vector128.MaxNative(largest.GetLower(), largest.GetUpper());
        var step = float.MaxNative(float.MaxNative(four[0], four[1]), float.MaxNative(four[2], four[3])) / LargestInput;
        var (scale, offset) = (Vector256.Create(1 / step), Vector256.Create(InputOffset + 0.5f));
        var packed = MemoryMarshal.Cast<byte, Vector256<sbyte>>(bytes);
        for (var index = 0; index < packed.Length; index++)
        {
            var some = vectors.Slice(4 * index, 4);
            packed[index] =
                Vector256.Narrow(Vector256.Narrow(Round(some[0]), Round(some[1])), Vector256.Narrow(Round(some[2]), Round(some[3])));
        }

        return step;

        Vector256<int> Round(Vector256<float> values) => Vector256.ConvertToInt32Native((values * scale) + offset);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Rescale(ReadOnlySpan<int> totals, float step, int first, Span<float> output)
    {
        var exact = MemoryMarshal.Cast<int, Vector256<int>>(totals);
        var offsets = MemoryMarshal.Cast<int, Vector256<int>>(sums.Span.Slice(first, Block));
        var factors = MemoryMarshal.Cast<float, Vector256<float>>(scales.Span.Slice(first, Block));
        var added = MemoryMarshal.Cast<float, Vector256<float>>(biases.Span.Slice(first, Block));
        var results = MemoryMarshal.Cast<float, Vector256<float>>(output);
        for (var at = 0; at < results.Length; at++)
        {
            results[at] = (Vector256.ConvertToSingle(exact[at] - (offsets[at] * InputOffset)) * factors[at] * step) + added[at];
        }
    }
}
