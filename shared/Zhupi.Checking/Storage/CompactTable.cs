using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Zhupi.Checking.Storage;

/// <summary>
/// A mapped table from keys to 16 bits, for millions of entries: under five bytes an entry and mostly one cache line a look-up.
/// The price is that about one absent key in 3,000 is taken for another.
/// </summary>
internal sealed class CompactTable(ModelFile file, string name)
{
    /// <summary>A bucket holds this many fingerprints and then their values. A full one spills into the next.</summary>
    public const int BucketEntries = 16;

    private readonly MappedArray<ushort> cells = file.Array<ushort>(name);

    private int Buckets => cells.Length / (2 * BucketEntries);

    /// <summary>Never 0, which marks an empty entry.</summary>
    public static ushort FingerprintOf(Key key) => Math.Max((ushort)key.Value, (ushort)1);

    /// <summary>Starts to fetch a key's bucket, where the processor has a way to. A look-up is nearly all waiting for memory.</summary>
    public unsafe void Prefetch(Key key)
    {
        if (Sse.IsSupported)
        {
            Sse.Prefetch0(Unsafe.AsPointer(in cells[key.Slot(Buckets) * 2 * BucketEntries]));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryGet(Key key, out ushort value)
    {
        var wanted = Vector256.Create(FingerprintOf(key));
        for (var index = key.Slot(Buckets); ; index = index + 1 == Buckets ? 0 : index + 1)
        {
            var bucket = cells.Span.Slice(index * 2 * BucketEntries, 2 * BucketEntries);
            var matches = Vector256.Equals(Vector256.Create(bucket), wanted).ExtractMostSignificantBits();
            if (matches != 0 || bucket[BucketEntries - 1] == 0)
            {
                value = matches != 0 ? bucket[BucketEntries + BitOperations.TrailingZeroCount(matches)] : default;
                return matches != 0;
            }
        }
    }
}
