using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Parts.Neural;

/// <summary>
/// Arithmetic on rows whose length is a multiple of eight. It keeps to one width of vector and one order of sums, because a last bit
/// that differed between processors would be rounded to another byte in the next layer, and grow.
/// </summary>
internal static class VectorMath
{
    public static ReadOnlySpan<Vector256<float>> AsVectors(this ReadOnlySpan<float> values) =>
        MemoryMarshal.Cast<float, Vector256<float>>(values);

    public static Span<Vector256<float>> AsVectors(this Span<float> values) => MemoryMarshal.Cast<float, Vector256<float>>(values);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float Max(Vector256<float> values)
    {
        var four = Vector128.MaxNative(values.GetLower(), values.GetUpper());
        return float.MaxNative(float.MaxNative(four[0], four[1]), float.MaxNative(four[2], four[3]));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float Sum(Vector256<float> values)
    {
        var four = values.GetLower() + values.GetUpper();
        return (four[0] + four[1]) + (four[2] + four[3]);
    }

    /// <summary>By Lambert's continued fraction: within 0.0001, with no exponential.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<float> Tanh(Vector256<float> values)
    {
        var x = Vector256.ClampNative(values, Vector256.Create(-4.97f), Vector256.Create(4.97f));
        var square = x * x;
        var above = Vector256.Create(135135f) + (square * (Vector256.Create(17325f) + (square * (Vector256.Create(378f) + square))));
        var below =
            Vector256.Create(135135f) + (square * (Vector256.Create(62370f) + (square * (Vector256.Create(3150f) + (square * 28f)))));
        return x * above / below;
    }

    /// <summary>In the usual approximation by <see cref="Tanh"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Gelu(Span<float> values)
    {
        foreach (ref var x in values.AsVectors())
        {
            x = x * 0.5f * (Vector256<float>.One + Tanh(x * (Vector256.Create(0.7978846f) + (x * x * 0.03567741f))));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Softmax(Span<float> values)
    {
        var vectors = values.AsVectors();
        var (most, total) = (vectors[0], Vector256<float>.Zero);
        foreach (var vector in vectors)
        {
            most = Vector256.MaxNative(most, vector);
        }

        most = Vector256.Create(Max(most));
        foreach (ref var vector in vectors)
        {
            total += vector = ExpOfNegative(vector - most);
        }

        TensorPrimitives.Multiply(values, 1 / Sum(total), values);
    }

    /// <summary>Turns scores into the natural logarithms of probabilities.</summary>
    public static void LogSoftmax(Span<float> scores)
    {
        using var odds = new Rows(1, scores.Length);
        TensorPrimitives.Subtract(scores, TensorPrimitives.Max(scores), scores);
        TensorPrimitives.Exp(scores, odds[0]);
        TensorPrimitives.Subtract(scores, MathF.Log(TensorPrimitives.Sum(odds[0])), scores);
    }

    /// <summary>Adds a row of a table whose rows are as long as the sum.</summary>
    public static void AddRow(this MappedArray<float> table, int row, Span<float> sum) =>
        TensorPrimitives.Add(sum, table.Span.Slice(row * sum.Length, sum.Length), sum);

    // A power of two for the whole part, and a Taylor series for the rest: within one part in 20,000.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<float> ExpOfNegative(Vector256<float> values)
    {
        var twos = Vector256.MaxNative(values * 1.442695f, Vector256.Create(-60f));
        var whole = Vector256.Round(twos);
        var x = (twos - whole) * 0.6931472f;
        var rest = Vector256<float>.One + x + (x * x * (Vector256.Create(0.5f) + (x * (Vector256.Create(1 / 6f) + (x * (1 / 24f))))));
        return (rest.AsInt32() + (Vector256.ConvertToInt32Native(whole) << 23)).AsSingle();
    }
}
