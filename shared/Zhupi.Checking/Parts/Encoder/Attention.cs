using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Zhupi.Checking.Parts.Neural;

namespace Zhupi.Checking.Parts.Encoder;

/// <summary>Scaled dot-product attention of every piece of a passage to every other.</summary>
internal static class Attention
{
    public const int HeadWidth = 64;

    private const float Scale = 0.125f;
    private const int ColumnsAtOnce = 32;

    /// <param name="projected">A row a piece: its queries, keys and values, each head after head.</param>
    /// <param name="passages">The rows of each passage.</param>
    public static Rows Attend(Rows projected, IEnumerable<Range> passages)
    {
        var attended = new Rows(projected.Count, projected.Width / 3);
        foreach (var passage in passages)
        {
            Attend(projected, passage.Start.Value, passage.End.Value, attended);
        }

        return attended;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Attend(Rows projected, int first, int end, Rows attended)
    {
        var (count, width) = (end - first, attended.Width);
        var padded = (count + ColumnsAtOnce - 1) / ColumnsAtOnce * ColumnsAtOnce;
        using Rows keys = Rows.Zeros(HeadWidth, padded), values = new(count, HeadWidth), weights = new(2, padded);
        for (var head = 0; head < width; head += HeadWidth)
        {
            for (var piece = 0; piece < count; piece++)
            {
                Transpose(projected[first + piece].Slice(width + head, HeadWidth), keys.All[piece..], padded);
                projected[first + piece].Slice((2 * width) + head, HeadWidth).CopyTo(values[piece]);
            }

            for (var upper = first; upper < end; upper += 2)
            {
                var lower = Math.Min(upper + 1, end - 1);
                MultiplyTwo(projected[upper].Slice(head, HeadWidth), projected[lower].Slice(head, HeadWidth), keys, weights[0], weights[1]);
                Normalise(weights[0], count);
                Normalise(weights[1], count);
                MultiplyTwo(weights[0][..count], weights[1][..count], values, attended[upper][head..], attended[lower][head..]);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Transpose(ReadOnlySpan<float> key, Span<float> column, int stride)
    {
        for (var at = 0; at < key.Length; at++)
        {
            column[at * stride] = key[at] * Scale;
        }
    }

    private static void Normalise(Span<float> scores, int count)
    {
        scores[count..].Fill(float.MinValue / 2);
        VectorMath.Softmax(scores);
    }

    // Two rows times one matrix: eight sums at once hide the wait for each.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void MultiplyTwo(
        ReadOnlySpan<float> upper, ReadOnlySpan<float> lower, Rows matrix, Span<float> upperProduct, Span<float> lowerProduct)
    {
        var (stride, cells) = (matrix.Width / Vector256<float>.Count, ColumnsAtOnce / Vector256<float>.Count);
        var all = matrix.All.AsVectors();
        for (var first = 0; first < stride; first += cells)
        {
            Vector256<float> a = default, b = default, c = default, d = default, e = default, f = default, g = default, h = default;
            for (var row = 0; row < upper.Length; row++)
            {
                var some = all.Slice((row * stride) + first, 4);
                var (above, below) = (Vector256.Create(upper[row]), Vector256.Create(lower[row]));
                (a, e) = (Vector256.FusedMultiplyAdd(above, some[0], a), Vector256.FusedMultiplyAdd(below, some[0], e));
                (b, f) = (Vector256.FusedMultiplyAdd(above, some[1], b), Vector256.FusedMultiplyAdd(below, some[1], f));
                (c, g) = (Vector256.FusedMultiplyAdd(above, some[2], c), Vector256.FusedMultiplyAdd(below, some[2], g));
                (d, h) = (Vector256.FusedMultiplyAdd(above, some[3], d), Vector256.FusedMultiplyAdd(below, some[3], h));
            }

            Span<Vector256<float>> top = upperProduct.AsVectors()[first..], bottom = lowerProduct.AsVectors()[first..];
            (top[0], top[1], top[2], top[3], bottom[0], bottom[1], bottom[2], bottom[3]) = (a, b, c, d, e, f, g, h);
        }
    }
}
