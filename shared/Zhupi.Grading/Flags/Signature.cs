using System.Runtime.InteropServices;

namespace Zhupi.Grading.Flags;

/// <summary>The lowest hashes of a text's shingles. Texts that share a passage share some, since each chooses by the same rule.</summary>
/// <param name="Hashes">Four bytes each, which JSON holds more briefly than numbers.</param>
internal sealed record Signature(byte[] Hashes)
{
    private const int OneIn = 8;
    private const int Fewest = 24;
    private const int Most = 128;

    public static Signature Of(ChineseText text)
    {
        var distinct = text.Shingles.Distinct().Order().ToArray();
        var kept = Math.Min(Math.Clamp(distinct.Length / OneIn, Fewest, Most), distinct.Length);
        return new Signature(MemoryMarshal.AsBytes(distinct.AsSpan(0, kept)).ToArray());
    }

    public uint[] ToShingles() => MemoryMarshal.Cast<byte, uint>(Hashes).ToArray();
}
