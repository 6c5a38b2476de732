using System.IO.MemoryMappedFiles;
using System.Text;

namespace Zhupi.Checking.Storage;

/// <summary>
/// A mapped file of named arrays: the magic, the format version, the number of sections, each section's name, offset and size,
/// and then the sections, little-endian and aligned to cache lines.
/// </summary>
internal sealed unsafe class ModelFile
{
    public const int FormatVersion = 1;
    public const int Alignment = 64;

    private readonly string path;
    private readonly byte* start;
    private readonly Dictionary<string, (long Offset, int Bytes)> sections = [];

    public ModelFile(string path)
    {
        this.path = path;
        using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.Read | FileShare.Delete);
        ReadDirectory(stream);
        using var mapping = MemoryMappedFile.CreateFromFile(
            stream, null, 0, MemoryMappedFileAccess.Read, HandleInheritability.None, leaveOpen: true);

        // The pointer is never released, so the view lasts as long as the process and no span over it can dangle.
        var view = mapping.CreateViewAccessor(0, 0, MemoryMappedFileAccess.Read);
        view.SafeMemoryMappedViewHandle.AcquirePointer(ref start);
    }

    public static ReadOnlySpan<byte> Magic => "ZHUPIMDL"u8;

    public IEnumerable<string> Sections => sections.Keys;

    public bool Has(string name) => sections.ContainsKey(name);

    public MappedArray<T> Array<T>(string name)
        where T : unmanaged =>
        sections.TryGetValue(name, out var section)
            ? new MappedArray<T>((T*)(start + section.Offset), section.Bytes / sizeof(T))
            : throw new ModelException($"The model file {path} has no section '{name}'.");

    public string[] Strings(string name) => new string(Array<char>(name).Span).Split('\n')[..^1];

    private void ReadDirectory(FileStream stream)
    {
        using var reader = new BinaryReader(stream, Encoding.UTF8, leaveOpen: true);
        try
        {
            if (!reader.ReadBytes(Magic.Length).AsSpan().SequenceEqual(Magic))
            {
                throw new ModelException($"{path} is not a Zhupi model file.");
            }

            if (reader.ReadInt32() is var version and not FormatVersion)
            {
                throw new ModelException($"The model file {path} has format {version}; this Zhupi reads format {FormatVersion}.");
            }

            for (var remaining = reader.ReadInt32(); remaining > 0; remaining--)
            {
                var (name, offset, bytes) = (reader.ReadString(), reader.ReadInt64(), reader.ReadInt32());
                sections[name] = offset >= 0 && bytes >= 0 && offset + bytes <= stream.Length
                    ? (offset, bytes)
                    : throw new EndOfStreamException();
            }
        }
        catch (EndOfStreamException error)
        {
            throw new ModelException($"The model file {path} is cut short. Copy it again.", error);
        }
    }
}
