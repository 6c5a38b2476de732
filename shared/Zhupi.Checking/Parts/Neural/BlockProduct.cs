using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace Zhupi.Checking.Parts.Neural;

/// <summary>
/// The checker's innermost loop: bytes times one block of a <see cref="QuantisedMatrix"/>. Every processor gets the same integers.
/// </summary>
internal static class BlockProduct
{
    private const int Stride = QuantisedMatrix.Block * QuantisedMatrix.InputsAtOnce;

    /// <param name="fours">The inputs, four unsigned bytes to each number.</param>
    public static void Compute(ReadOnlySpan<int> fours, ReadOnlySpan<sbyte> block, Span<int> totals)
    {
        ref var weights = ref MemoryMarshal.GetReference(block[..(fours.Length * Stride)]);
        if (Avx512BW.IsSupported)
        {
            Wide(fours, ref weights, totals);
        }
        else
        {
            Narrow(fours, ref weights, totals);
            Narrow(fours, ref Unsafe.Add(ref weights, Stride / 2), totals[(QuantisedMatrix.Block / 2)..]);
        }
    }

    /// <summary>Two rows of inputs share each load of the weights, which take longer to fetch than to multiply.</summary>
    public static void ComputeTwo(ReadOnlySpan<int> upper, ReadOnlySpan<int> lower, ReadOnlySpan<sbyte> block, Span<int> totals)
    {
        if (Avx512BW.IsSupported)
        {
            WideTwice(upper, lower, ref MemoryMarshal.GetReference(block[..(upper.Length * Stride)]), totals);
        }
        else
        {
            Compute(upper, block, totals);
            Compute(lower, block, totals[QuantisedMatrix.Block..]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Wide(ReadOnlySpan<int> fours, ref sbyte weights, Span<int> totals)
    {
        Vector512<int> a = default, b = default, c = default, d = default;
        for (var index = 0; index < fours.Length; index += 2)
        {
            var inputs = VectorPair.Of(fours, index);
            a += inputs.Times(WeightsAt(ref weights, 0));
            b += inputs.Times(WeightsAt(ref weights, 64));
            c += inputs.Times(WeightsAt(ref weights, 128));
            d += inputs.Times(WeightsAt(ref weights, 192));
            weights = ref Unsafe.Add(ref weights, 2 * Stride);
        }

        MemoryMarshal.Cast<Vector512<int>, int>([a, b, c, d]).CopyTo(totals);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void WideTwice(ReadOnlySpan<int> upper, ReadOnlySpan<int> lower, ref sbyte weights, Span<int> totals)
    {
        Vector512<int> a = default, b = default, c = default, d = default, e = default, f = default, g = default, h = default;
        for (var index = 0; index < upper.Length; index += 2)
        {
            var above = VectorPair.Of(upper, index);
            var below = VectorPair.Of(lower, index);
            AddBoth(above, below, WeightsAt(ref weights, 0), ref a, ref e);
            AddBoth(above, below, WeightsAt(ref weights, 64), ref b, ref f);
            AddBoth(above, below, WeightsAt(ref weights, 128), ref c, ref g);
            AddBoth(above, below, WeightsAt(ref weights, 192), ref d, ref h);
            weights = ref Unsafe.Add(ref weights, 2 * Stride);
        }

        MemoryMarshal.Cast<Vector512<int>, int>([a, b, c, d, e, f, g, h]).CopyTo(totals);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Narrow(ReadOnlySpan<int> fours, ref sbyte weights, Span<int> totals)
    {
        Vector256<int> a = default, b = default, c = default, d = default;
        for (var index = 0; index < fours.Length; index++)
        {
            var (inputs, at) = (Vector256.Create(fours[index]).AsByte(), (nuint)(index * Stride));
            a = AddFours(a, inputs, Vector256.LoadUnsafe(ref weights, at));
            b = AddFours(b, inputs, Vector256.LoadUnsafe(ref weights, at + 32));
            c = AddFours(c, inputs, Vector256.LoadUnsafe(ref weights, at + 64));
            d = AddFours(d, inputs, Vector256.LoadUnsafe(ref weights, at + 96));
        }

        MemoryMarshal.Cast<Vector256<int>, int>([a, b, c, d]).CopyTo(totals);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddBoth(VectorPair above, VectorPair below, VectorPair weights, ref Vector512<int> upper, ref Vector512<int> lower)
    {
        upper += above.Times(weights);
        lower += below.Times(weights);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static VectorPair WeightsAt(ref sbyte weights, nuint at) =>
        new(Vector512.LoadUnsafe(ref weights, at), Vector512.LoadUnsafe(ref weights, at + Stride));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<int> AddFours(Vector256<int> totals, Vector256<byte> inputs, Vector256<sbyte> weights)
    {
        if (AvxVnni.IsSupported)
        {
            return AvxVnni.MultiplyWideningAndAdd(totals, inputs, weights);
        }

        if (Avx2.IsSupported)
        {
            return totals + Avx2.MultiplyAddAdjacent(Avx2.MultiplyAddAdjacent(inputs, weights), Vector256<short>.One);
        }

        if (Dp.IsSupported)
        {
            // The inputs keep to seven bits, so they read the same as signed bytes.
            var four = inputs.GetLower().AsSByte();
            return Vector256.Create(
                Dp.DotProduct(totals.GetLower(), four, weights.GetLower()), Dp.DotProduct(totals.GetUpper(), four, weights.GetUpper()));
        }

        var low = (inputs.AsInt16() & Vector256.Create((short)0xFF)) * ((weights.AsInt16() << 8) >> 8);
        var pairs = (low + ((inputs.AsInt16() >>> 8) * (weights.AsInt16() >> 8))).AsInt32();
        return totals + ((pairs << 16) >> 16) + (pairs >> 16);
    }

    /// <summary>VectorPair inputs, or their weights, for each of sixteen outputs.</summary>
    private readonly record struct VectorPair(Vector512<sbyte> First, Vector512<sbyte> Second)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static VectorPair Of(ReadOnlySpan<int> fours, int index) =>
            new(Vector512.Create(fours[index]).AsSByte(), Vector512.Create(fours[index + 1]).AsSByte());

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector512<int> Times(VectorPair weights) => Avx512BW.MultiplyAddAdjacent(
            Avx512BW.MultiplyAddAdjacent(First.AsByte(), weights.First) + Avx512BW.MultiplyAddAdjacent(Second.AsByte(), weights.Second),
            Vector512<short>.One);
    }
}
