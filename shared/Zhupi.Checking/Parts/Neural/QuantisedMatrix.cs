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

    /// <summary>Weights and inputs keep to seven bits, so that products can be added in 16 bits before they are widened.</summary>
    public const int LargestWeight = 63;

    private const int MostRowsOnStack = 256;
    private const int CellsPerLine = ModelFile.Alignment / sizeof(int);

    private readonly InputQuantiser quantiser;
    private readonly MappedArray<sbyte> weights;
    private readonly MappedArray<float> scales;
    private readonly MappedArray<float> biases;
    private readonly MappedArray<int> sums;

    // Each block's Headroom, or 0 until it is first used. Threads that race write the same number.
    private readonly int[] runs;

    public QuantisedMatrix(ModelFile file, string name)
    {
        quantiser = new InputQuantiser(file, name);
        weights = file.Array<sbyte>(name + ".weights");
        scales = file.Array<float>(name + ".scales");
        biases = file.Array<float>(name + ".biases");
        sums = file.Array<int>(name + ".sums");
        Inputs = weights.Length / Outputs;
        runs = new int[Outputs / Block];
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
        Span<int> totals = OnCacheLines(stackalloc int[Block + CellsPerLine]);
        var scale = quantiser.Quantise(input[..Inputs], bytes);
        for (var first = 0; first < output.Length; first += Block)
        {
            Multiply(MemoryMarshal.Cast<byte, int>(bytes), from + first, totals);
            Rescale(totals, scale, from + first, output.Slice(first, Block));
        }
    }

    /// <summary>The same numbers as one row at a time would give, for the first so many rows, and sooner.</summary>
    [SkipLocalsInit]
    public void Apply(Rows inputs, Rows outputs, int count)
    {
        using var packed = new Rows(count, Inputs / InputsAtOnce);
        Span<InputScale> inputScales = count <= MostRowsOnStack ? stackalloc InputScale[count] : new InputScale[count];
        Span<int> totals = OnCacheLines(stackalloc int[(BlockProduct.RowsAtOnce * Block) + CellsPerLine]);
        for (var row = 0; row < count; row++)
        {
            inputScales[row] = quantiser.Quantise(inputs[row], MemoryMarshal.AsBytes(packed[row]));
        }

        // A block is fetched from memory once, and serves every row from the cache.
        for (var first = 0; first < Outputs; first += Block)
        {
            for (var row = 0; row < count;)
            {
                var rows = count - row >= BlockProduct.RowsAtOnce ? BlockProduct.RowsAtOnce : 1;
                Multiply(MemoryMarshal.Cast<float, int>(packed.All.Slice(row * packed.Width, rows * packed.Width)), first, totals);
                for (var done = 0; done < rows; done++, row++)
                {
                    Rescale(totals[(done * Block)..], inputScales[row], first, outputs[row].Slice(first, Block));
                }
            }
        }
    }

    // Sums that straddle two lines slow the product by a tenth.
    private static unsafe Span<int> OnCacheLines(Span<int> onStack) =>
        onStack[(int)(-(nint)Unsafe.AsPointer(ref onStack[0]) / sizeof(int) & (CellsPerLine - 1))..];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Multiply(ReadOnlySpan<int> fours, int firstOutput, Span<int> totals)
    {
        var block = weights.Span.Slice(firstOutput * Inputs, Block * Inputs);
        ref var run = ref runs[firstOutput / Block];
        BlockProduct.Quickest.Compute(fours, block, run > 0 ? run : run = Headroom.RunOf(block), totals);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Rescale(ReadOnlySpan<int> totals, InputScale scale, int first, Span<float> output)
    {
        var exact = MemoryMarshal.Cast<int, Vector256<int>>(totals);
        var offsets = MemoryMarshal.Cast<int, Vector256<int>>(sums.Span.Slice(first, Block));
        var factors = MemoryMarshal.Cast<float, Vector256<float>>(scales.Span.Slice(first, Block));
        var added = MemoryMarshal.Cast<float, Vector256<float>>(biases.Span.Slice(first, Block));
        var results = MemoryMarshal.Cast<float, Vector256<float>>(output);
        for (var at = 0; at < results.Length; at++)
        {
            results[at] = (Vector256.ConvertToSingle(exact[at] - (offsets[at] * scale.Zero)) * factors[at] * scale.Step) + added[at];
        }
    }
}
