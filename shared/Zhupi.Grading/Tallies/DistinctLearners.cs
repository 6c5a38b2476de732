using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;

namespace Zhupi.Grading.Tallies;

/// <summary>
/// Counts learners by the hashes of their ids. A stored tally keeps its exact count but only its lowest hashes, which are a fair sample:
/// so one batch's count is exact, and that of several batches is an estimate if one of them has more learners than <see cref="Stored"/>.
/// </summary>
internal sealed class DistinctLearners
{
    public const int Stored = 2048;

    private readonly HashSet<ulong> hashes = [];

    // Hashes above this have been dropped.
    private ulong ceiling = ulong.MaxValue;
    private long atLeast;
    private long atMost;

    public long Count => ceiling == ulong.MaxValue
        ? hashes.Count
        : Math.Clamp((long)Math.Round(hashes.Count * (ulong.MaxValue / (double)ceiling)), atLeast, atMost);

    public bool IsEstimate => Bounds.Low != Bounds.High;

    private (long Low, long High) Bounds => ceiling == ulong.MaxValue ? (hashes.Count, hashes.Count) : (atLeast, atMost);

    public static DistinctLearners Of(string learnerId) => new() { hashes = { HashOf(learnerId) } };

    public static ulong HashOf(string learnerId) =>
        BinaryPrimitives.ReadUInt64LittleEndian(SHA256.HashData(Encoding.UTF8.GetBytes(learnerId)));

    public void Merge(DistinctLearners other)
    {
        (atLeast, atMost) = (Math.Max(Bounds.Low, other.Bounds.Low), Bounds.High + other.Bounds.High);
        ceiling = Math.Min(ceiling, other.ceiling);
        hashes.UnionWith(other.hashes);
        if (ceiling != ulong.MaxValue)
        {
            hashes.RemoveWhere(hash => hash > ceiling);
        }
    }

    public void Write(BinaryWriter writer)
    {
        var lowest = hashes.Order().Take(Stored).ToList();
        writer.Write(lowest.Count < hashes.Count ? lowest[^1] : ceiling);
        writer.WriteNumbers(Bounds.Low, Bounds.High);
        writer.WriteList(lowest, writer.Write);
    }

    public void Read(BinaryReader reader)
    {
        (ceiling, atLeast, atMost) = (reader.ReadUInt64(), reader.ReadNumber(), reader.ReadNumber());
        hashes.UnionWith(reader.ReadList(reader.ReadUInt64));
    }
}
