using Zhupi.Grading.Temporary;

namespace Zhupi.Grading;

/// <summary>
/// Records in a private temporary file, so that a batch of any size costs disk rather than memory. For one thread at a time.
/// </summary>
internal sealed class Spool : IDisposable
{
    private readonly Stream file = TemporaryFile();
    private readonly BinaryWriter writer;
    private readonly BinaryReader reader;
    private long end;

    public Spool() => (writer, reader) = (new BinaryWriter(file), new BinaryReader(file));

    /// <summary>A private file that is gone once it is closed. What the disk has no room for goes to storage, if there is any.</summary>
    public static Stream TemporaryFile() =>
        TemporarySpace.Current is { } space ? new OverflowingFile(space) : TemporarySpace.CreateOnDisk();

    /// <returns>Where to <see cref="Read"/> the record.</returns>
    public long Append(ReadOnlySpan<byte> record)
    {
        var position = end;
        MoveTo(position);
        writer.Write(record.Length);
        writer.Write(record);
        end = file.Position;
        return position;
    }

    public byte[] Read(long position)
    {
        MoveTo(position);
        return reader.ReadBytes(reader.ReadInt32());
    }

    public IEnumerable<byte[]> ReadAll()
    {
        for (var position = 0L; position < end;)
        {
            var record = Read(position);
            position = file.Position;
            yield return record;
        }
    }

    public void Dispose()
    {
        writer.Dispose();
        reader.Dispose();
        file.Dispose();
    }

    // Seeking empties the file's buffer, even when it goes nowhere.
    private void MoveTo(long position)
    {
        if (file.Position != position)
        {
            file.Position = position;
        }
    }
}
