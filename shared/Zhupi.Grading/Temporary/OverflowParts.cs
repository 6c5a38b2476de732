namespace Zhupi.Grading.Temporary;

/// <summary>A file's bytes in the overflow, in parts of a fixed size. The part that was last written to is held in memory.</summary>
internal sealed class OverflowParts(IOverflow overflow) : IDisposable
{
    private const int PartBytes = 1 << 20;
    private const int LeastRead = 1 << 14;

    private readonly string id = Guid.NewGuid().ToString("N");
    private readonly byte[] held = new byte[PartBytes];
    private readonly byte[] window = new byte[PartBytes];
    private long heldPart;
    private long storedParts;
    private (long Start, long End) inWindow;
    private int readAhead = LeastRead;

    /// <returns>How many of the bytes it took: no more than their part has room for.</returns>
    public int Write(long position, ReadOnlySpan<byte> bytes)
    {
        var (part, offset) = Locate(position);
        if (part != heldPart)
        {
            // Counted first, since a write that fails may yet have been stored.
            storedParts = Math.Max(storedParts, heldPart + 1);
            overflow.Write(NameOf(heldPart), held);
            (heldPart, inWindow) = (part, default);
            if (part < storedParts)
            {
                overflow.Read(NameOf(part), 0, held);
            }
        }

        return Copy(bytes, held.AsSpan(offset));
    }

    /// <returns>How many bytes it gave: at least one.</returns>
    public int Read(long position, Span<byte> target)
    {
        var (part, offset) = Locate(position);
        if (part == heldPart)
        {
            return Copy(held.AsSpan(offset), target);
        }

        if (position < inWindow.Start || position >= inWindow.End)
        {
            // Reading in order fetches ever more at once, and reading here and there fetches little.
            readAhead = position == inWindow.End ? Math.Min(4 * readAhead, PartBytes) : LeastRead;
            var count = Math.Min(Math.Max(readAhead, target.Length), PartBytes - offset);
            inWindow = default;
            overflow.Read(NameOf(part), offset, window.AsSpan(0, count));
            inWindow = (position, position + count);
        }

        return Copy(window.AsSpan((int)(position - inWindow.Start)..(int)(inWindow.End - inWindow.Start)), target);
    }

    public void Dispose()
    {
        for (var part = 0L; part < storedParts; part++)
        {
            overflow.Delete(NameOf(part));
        }
    }

    private static (long Part, int Offset) Locate(long position) => (position / PartBytes, (int)(position % PartBytes));

    private static int Copy(ReadOnlySpan<byte> source, Span<byte> target)
    {
        var count = Math.Min(source.Length, target.Length);
        source[..count].CopyTo(target);
        return count;
    }

    private string NameOf(long part) => $"{id}/{part}";
}
