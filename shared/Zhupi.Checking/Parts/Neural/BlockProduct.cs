using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace Zhupi.Checking.Parts.Neural;

/// <summary>
/// The checker's innermost loop: bytes times one block of a <see cref="QuantisedMatrix"/>. Every processor gets the same integers.
/// </summary>
internal abstract class BlockProduct
{
    /// <summary>So many rows share each load of the weights, which take longer to fetch than to multiply.</summary>
    public const int RowsAtOnce = 4;

    public const int BytesPerStep = QuantisedMatrix.Block * QuantisedMatrix.InputsAtOnce;

    public static BlockProduct Quickest { get; } =
        Avx512BW.IsSupported ? new BlockProduct<Avx512Lanes, Vector512<int>>()
        : AvxVnni.IsSupported ? new BlockProduct<VnniLanes, Vector256<int>>()
        : Avx2.IsSupported ? new BlockProduct<Avx2Lanes, Vector256<int>>()
        : Dp.IsSupported ? new BlockProduct<ArmLanes, Vector128<int>>()
        : new BlockProduct<PortableLanes, Vector128<int>>();

    /// <param name="fours">One row of inputs or <see cref="RowsAtOnce"/>, four unsigned bytes to each number.</param>
    /// <param name="run">The block's <see cref="Headroom"/>.</param>
    /// <param name="totals">A block's worth for each row.</param>
    public abstract void Compute(ReadOnlySpan<int> fours, ReadOnlySpan<sbyte> block, int run, Span<int> totals);
}

/// <inheritdoc/>
internal sealed class BlockProduct<TLanes, TVector> : BlockProduct
    where TLanes : ILanes<TVector>
    where TVector : unmanaged
{
    private static nint VectorsPerStep => BytesPerStep / Unsafe.SizeOf<TVector>();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override unsafe void Compute(ReadOnlySpan<int> fours, ReadOnlySpan<sbyte> block, int run, Span<int> totals)
    {
        var (steps, rows) = (block.Length / BytesPerStep, fours.Length * BytesPerStep == block.Length ? 1 : RowsAtOnce);
        run = TLanes.SumsInHalves ? run : Headroom.LongRun;
        totals[..(rows * QuantisedMatrix.Block)].Clear();
        fixed (void* inputs = fours[..(rows * steps)], weights = block, sums = totals)
        {
            if (rows == 1)
            {
                OneRow((int*)inputs, (TVector*)weights, steps, run, (TVector*)sums);
            }
            else
            {
                FourRows((int*)inputs, (TVector*)weights, steps, run, (TVector*)sums);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static unsafe void OneRow(int* inputs, TVector* weights, nint steps, nint run, TVector* totals)
    {
        for (var end = inputs + steps; inputs < end; inputs += run, weights += run * VectorsPerStep)
        {
            for (nint column = 0; column < VectorsPerStep; column += 4)
            {
                TVector a = default, b = default, c = default, d = default;
                var some = weights + column;
                for (var input = inputs; input < inputs + run; input++, some += VectorsPerStep)
                {
                    var spread = TLanes.Spread(*input);
                    a = TLanes.AddProducts(a, spread, some[0]);
                    b = TLanes.AddProducts(b, spread, some[1]);
                    c = TLanes.AddProducts(c, spread, some[2]);
                    d = TLanes.AddProducts(d, spread, some[3]);
                }

                AddSums(totals + column, a, b);
                AddSums(totals + column + 2, c, d);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static unsafe void FourRows(int* inputs, TVector* weights, nint steps, nint run, TVector* totals)
    {
        for (var end = inputs + steps; inputs < end; inputs += run, weights += run * VectorsPerStep)
        {
            var lower = inputs + (2 * steps);
            for (nint column = 0; column < VectorsPerStep; column += 2)
            {
                var tile = default(Tile);
                var some = weights + column;
                tile.AddTwoSteps(inputs, lower, steps, some, 0);
                if (run == Headroom.LongRun)
                {
                    tile.AddTwoSteps(inputs, lower, steps, some, 2);
                }

                tile.AddTo(totals + column);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static unsafe void AddSums(TVector* totals, TVector left, TVector right)
    {
        totals[0] = TLanes.AddSums(totals[0], left);
        totals[1] = TLanes.AddSums(totals[1], right);
    }

    /// <summary>The sums of four rows for two vectors of outputs, which stay in registers.</summary>
    private unsafe struct Tile
    {
        private TVector a, b, c, d, e, f, g, h;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void AddTwoSteps(int* upper, int* lower, nint stride, TVector* weights, nint step)
        {
            AddStep(upper, lower, stride, weights, step);
            AddStep(upper, lower, stride, weights, step + 1);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly void AddTo(TVector* totals)
        {
            AddSums(totals, a, b);
            AddSums(totals + VectorsPerStep, c, d);
            AddSums(totals + (2 * VectorsPerStep), e, f);
            AddSums(totals + (3 * VectorsPerStep), g, h);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static void AddRow(int fourInputs, TVector left, TVector right, ref TVector leftSums, ref TVector rightSums)
        {
            var spread = TLanes.Spread(fourInputs);
            leftSums = TLanes.AddProducts(leftSums, spread, left);
            rightSums = TLanes.AddProducts(rightSums, spread, right);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private void AddStep(int* upper, int* lower, nint stride, TVector* weights, nint step)
        {
            TVector left = weights[step * VectorsPerStep], right = weights[(step * VectorsPerStep) + 1];
            AddRow(upper[step], left, right, ref a, ref b);
            AddRow((upper + stride)[step], left, right, ref c, ref d);
            AddRow(lower[step], left, right, ref e, ref f);
            AddRow((lower + stride)[step], left, right, ref g, ref h);
        }
    }
}
