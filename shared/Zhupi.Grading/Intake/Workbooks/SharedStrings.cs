using System.Runtime.InteropServices;

namespace Zhupi.Grading.Intake.Workbooks;

/// <summary>A workbook keeps all its text, so every essay, in one list that its cells point into. This keeps that list on disk.</summary>
internal sealed class SharedStrings : IDisposable
{
    private readonly Stream characters = Spool.TemporaryFile();
    private readonly Stream offsets = Spool.TemporaryFile();
    private int count;

    public string this[int index]
    {
        get
        {
            Span<long> range = stackalloc long[2];
            Read(offsets, index >= 0 && index < count ? (long)index * sizeof(long) : throw UnreadableFileException.Damaged(), range);
            return string.Create((int)(range[1] - range[0]) / sizeof(char), range[0], (text, start) => Read(characters, start, text));
        }
    }

    public void Fill(IEnumerable<string> strings)
    {
        offsets.Write(BitConverter.GetBytes(0L));
        foreach (var text in strings)
        {
            characters.Write(MemoryMarshal.AsBytes(text.AsSpan()));
            offsets.Write(BitConverter.GetBytes(characters.Position));
            count++;
        }
    }

    public void Dispose()
    {
        characters.Dispose();
        offsets.Dispose();
    }

    private static void Read<T>(Stream file, long position, Span<T> target)
        where T : struct
    {
        file.Position = position;
        file.ReadExactly(MemoryMarshal.AsBytes(target));
    }
}
