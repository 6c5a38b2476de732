using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Parts.Neural;

/// <summary>A row of inputs in seven bits: an input is about <c>Step * (byte - Zero)</c>.</summary>
internal readonly record struct InputScale(float Step, int Zero);

/// <summary>Turns a row of a layer's inputs into bytes. Each row has a scale of its own, so none depends on another.</summary>
internal sealed class InputQuantiser(ModelFile file, string name)
{
    private const int Middle = 64;
    private const int Steps = 126;

    // A few of a transformer's inputs are many times the rest. Such a layer shifts and scales each first, as its weights expect.
    private readonly (MappedArray<float> Means, MappedArray<float> Factors)? smoothing = file.Has(name + ".input_means")
        ? (file.Array<float>(name + ".input_means"), file.Array<float>(name + ".input_factors"))
        : null;

    [SkipLocalsInit]
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public InputScale Quantise(ReadOnlySpan<float> input, Span<byte> bytes)
    {
        if (smoothing is not var (means, factors))
        {
            var (least, most) = Range(input);
            return Pack(input, new InputScale(Math.Max(-least, most) / (Steps / 2), Middle), bytes);
        }

        Span<float> smooth = stackalloc float[input.Length];
        TensorPrimitives.Subtract(input, means.Span, smooth);
        TensorPrimitives.Multiply(smooth, factors.Span, smooth);
        var (low, high) = Range(smooth);
        var step = (high - low) / Steps;
        return Pack(smooth, new InputScale(step, (int)MathF.Ceiling(-low / step)), bytes);
    }

    // It always holds zero, and is never empty.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (float Least, float Most) Range(ReadOnlySpan<float> input)
    {
        var (least, most) = (Vector256<float>.Zero, Vector256.Create(1e-6f));
        foreach (var vector in input.AsVectors())
        {
            (least, most) = (Vector256.MinNative(least, vector), Vector256.MaxNative(most, vector));
        }

        return (-VectorMath.Max(-least), VectorMath.Max(most));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static InputScale Pack(ReadOnlySpan<float> input, InputScale scale, Span<byte> bytes)
    {
        var vectors = input.AsVectors();
        var (factor, offset) = (Vector256.Create(1 / scale.Step), Vector256.Create(scale.Zero + 0.5f));
        var packed = MemoryMarshal.Cast<byte, Vector256<sbyte>>(bytes);
        for (var index = 0; index < packed.Length; index++)
        {
            var some = vectors.Slice(4 * index, 4);
            packed[index] =
                Vector256.Narrow(Vector256.Narrow(Round(some[0]), Round(some[1])), Vector256.Narrow(Round(some[2]), Round(some[3])));
        }

        return scale;

        Vector256<int> Round(Vector256<float> values) => Vector256.ConvertToInt32Native((values * factor) + offset);
    }
}
