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
        Smooth(input.AsVectors(), means.Span.AsVectors(), factors.Span.AsVectors(), smooth.AsVectors());
        var (low, high) = Range(smooth);
        var step = (high - low) / Steps;
        return Pack(smooth, new InputScale(step, (int)MathF.Ceiling(-low / step)), bytes);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Smooth(
        ReadOnlySpan<Vector256<float>> input, ReadOnlySpan<Vector256<float>> means, ReadOnlySpan<Vector256<float>> factors,
        Span<Vector256<float>> smooth)
    {
        for (var at = 0; at < smooth.Length; at++)
        {
            smooth[at] = (input[at] - means[at]) * factors[at];
        }
    }

    // It always holds zero, and is never empty.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (float Least, float Most) Range(ReadOnlySpan<float> input)
    {
        var (least, most) = (Vector256<float>.Zero, Vector256.Create(1e-6f));
        for (var rest = input.AsVectors(); rest.Length >= 2; rest = rest[2..])
        {
            least = Vector256.MinNative(least, Vector256.MinNative(rest[0], rest[1]));
            most = Vector256.MaxNative(most, Vector256.MaxNative(rest[0], rest[1]));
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
