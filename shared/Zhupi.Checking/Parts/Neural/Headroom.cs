using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Zhupi.Checking.Parts.Neural;

/// <summary>
/// How long a run of steps can be summed in 16 bits, whatever the inputs. A step is four inputs, and each half of a sum takes two of them.
/// Widening a sum costs as much as a product, so it pays to do it seldom.
/// </summary>
internal static class Headroom
{
    public const int LongRun = 4;

    /// <summary>Safe for any weights up to <see cref="QuantisedMatrix.LargestWeight"/>.</summary>
    public const int ShortRun = 2;

    // What the weights of one sign may come to in one half of a run.
    private const short LargestSum = short.MaxValue / sbyte.MaxValue;

    /// <summary>The longer run if it is safe all through a block of a <see cref="QuantisedMatrix"/>, as it nearly always is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int RunOf(ReadOnlySpan<sbyte> block)
    {
        var weights = MemoryMarshal.Cast<sbyte, Vector128<sbyte>>(block);
        var (stride, largest) = (BlockProduct.BytesPerStep / Vector128<sbyte>.Count, Vector128<short>.Zero);
        for (var first = 0; first < weights.Length; first += LongRun * stride)
        {
            for (var column = first; column < first + stride; column++)
            {
                Vector128<short> positive = default, negative = default;
                for (var at = column; at < column + (LongRun * stride); at += stride)
                {
                    positive += SumOfBytes(Vector128.Max(weights[at], default));
                    negative += SumOfBytes(Vector128.Max(-weights[at], default));
                }

                largest = Vector128.Max(largest, Vector128.Max(positive, negative));
            }
        }

        return Vector128.LessThanOrEqualAll(largest, Vector128.Create(LargestSum)) ? LongRun : ShortRun;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<short> SumOfBytes(Vector128<sbyte> bytes) =>
        (bytes.AsInt16() & Vector128.Create((short)0xFF)) + (bytes.AsInt16() >>> 8);
}
