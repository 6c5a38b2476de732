using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace Zhupi.Checking.Parts.Neural;

/// <summary>One instruction set's way to multiply four inputs by the four weights of each of several outputs.</summary>
/// <typeparam name="TVector">Four bytes for each output, whether they hold inputs, weights or sums.</typeparam>
internal interface ILanes<TVector>
{
    /// <summary>Whether an output's sum is kept as two halves of 16 bits, which is quicker but needs <see cref="Headroom"/>.</summary>
    static abstract bool SumsInHalves { get; }

    static abstract TVector Spread(int fourInputs);

    static abstract TVector AddProducts(TVector sums, TVector inputs, TVector weights);

    static abstract TVector AddSums(TVector totals, TVector sums);
}

internal readonly struct Avx512Lanes : ILanes<Vector512<int>>
{
    public static bool SumsInHalves => true;

    public static Vector512<int> Spread(int fourInputs) => Vector512.Create(fourInputs);

    public static Vector512<int> AddProducts(Vector512<int> sums, Vector512<int> inputs, Vector512<int> weights) =>
        (sums.AsInt16() + Avx512BW.MultiplyAddAdjacent(inputs.AsByte(), weights.AsSByte())).AsInt32();

    public static Vector512<int> AddSums(Vector512<int> totals, Vector512<int> sums) =>
        totals + Avx512BW.MultiplyAddAdjacent(sums.AsInt16(), Vector512<short>.One);
}

internal readonly struct VnniLanes : ILanes<Vector256<int>>
{
    public static bool SumsInHalves => false;

    public static Vector256<int> Spread(int fourInputs) => Vector256.Create(fourInputs);

    public static Vector256<int> AddProducts(Vector256<int> sums, Vector256<int> inputs, Vector256<int> weights) =>
        AvxVnni.MultiplyWideningAndAdd(sums, inputs.AsByte(), weights.AsSByte());

    public static Vector256<int> AddSums(Vector256<int> totals, Vector256<int> sums) => totals + sums;
}

internal readonly struct Avx2Lanes : ILanes<Vector256<int>>
{
    public static bool SumsInHalves => true;

    public static Vector256<int> Spread(int fourInputs) => Vector256.Create(fourInputs);

    public static Vector256<int> AddProducts(Vector256<int> sums, Vector256<int> inputs, Vector256<int> weights) =>
        (sums.AsInt16() + Avx2.MultiplyAddAdjacent(inputs.AsByte(), weights.AsSByte())).AsInt32();

    public static Vector256<int> AddSums(Vector256<int> totals, Vector256<int> sums) =>
        totals + Avx2.MultiplyAddAdjacent(sums.AsInt16(), Vector256<short>.One);
}

internal readonly struct ArmLanes : ILanes<Vector128<int>>
{
    public static bool SumsInHalves => false;

    public static Vector128<int> Spread(int fourInputs) => Vector128.Create(fourInputs);

    // The inputs keep to seven bits, so they read the same as signed bytes.
    public static Vector128<int> AddProducts(Vector128<int> sums, Vector128<int> inputs, Vector128<int> weights) =>
        Dp.DotProduct(sums, inputs.AsSByte(), weights.AsSByte());

    public static Vector128<int> AddSums(Vector128<int> totals, Vector128<int> sums) => totals + sums;
}

internal readonly struct PortableLanes : ILanes<Vector128<int>>
{
    public static bool SumsInHalves => true;

    public static Vector128<int> Spread(int fourInputs) => Vector128.Create(fourInputs);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<int> AddProducts(Vector128<int> sums, Vector128<int> inputs, Vector128<int> weights)
    {
        var low = (inputs.AsInt16() & Vector128.Create((short)0xFF)) * ((weights.AsInt16() << 8) >> 8);
        return (sums.AsInt16() + low + ((inputs.AsInt16() >>> 8) * (weights.AsInt16() >> 8))).AsInt32();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<int> AddSums(Vector128<int> totals, Vector128<int> sums) => totals + ((sums << 16) >> 16) + (sums >> 16);
}
