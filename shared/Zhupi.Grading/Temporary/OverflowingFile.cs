namespace Zhupi.Grading.Temporary;

/// <summary>A temporary file that starts on disk, and goes on in the overflow from where the disk first had no room for it.</summary>
internal sealed class OverflowingFile(TemporarySpace space) : Stream
{
    private const int Reservation = 1 << 18;

    private FileStream? head;
    private OverflowParts? tail;
    private long headRoom;
    private long length;
    private bool isClosed;

    public override bool CanRead => !isClosed;

    public override bool CanSeek => !isClosed;

    public override bool CanWrite => !isClosed;

    public override long Length => length;

    public override long Position { get; set => field = value >= 0 ? value : throw new IOException("A position is negative."); }

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    /// <summary>Fills the buffer, as a file does and as some parsers assume.</summary>
    public override int Read(Span<byte> buffer)
    {
        ObjectDisposedException.ThrowIf(isClosed, this);
        var wanted = (int)Math.Clamp(length - Position, 0, buffer.Length);
        for (var rest = buffer[..wanted]; !rest.IsEmpty;)
        {
            var count = Position < headRoom ? Head().ReadAtLeast(rest[..InHead(rest.Length)], 1) : tail!.Read(Position - headRoom, rest);
            Position += count;
            rest = rest[count..];
        }

        return wanted;
    }

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        ObjectDisposedException.ThrowIf(isClosed, this);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(Position, length);
        while (!buffer.IsEmpty)
        {
            if (Position == headRoom && tail is null && space.TryReserve(Reservation))
            {
                headRoom += Reservation;
            }

            var count = InHead(buffer.Length);
            if (count > 0)
            {
                Head().Write(buffer[..count]);
            }
            else
            {
                count = (tail ??= new OverflowParts(space.Overflow)).Write(Position - headRoom, buffer);
            }

            length = Math.Max(length, Position += count);
            buffer = buffer[count..];
        }
    }

    public override long Seek(long offset, SeekOrigin origin) =>
        Position = offset + origin switch { SeekOrigin.Begin => 0, SeekOrigin.Current => Position, _ => length };

    public override void SetLength(long value)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(value, length);
        (length, Position) = (value, Math.Min(Position, value));
    }

    public override void Flush()
    {
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing && !isClosed)
        {
            isClosed = true;
            space.Release(headRoom);
            head?.Dispose();
            tail?.Dispose();
        }

        base.Dispose(disposing);
    }

    private int InHead(int count) => (int)Math.Clamp(headRoom - Position, 0, count);

    private FileStream Head()
    {
        head ??= TemporarySpace.CreateOnDisk();

        // Seeking empties the file's buffer, even when it goes nowhere.
        if (head.Position != Position)
        {
            head.Position = Position;
        }

        return head;
    }
}
