using System.IO.Compression;
using System.IO.Hashing;
using System.Text;
using Zhupi.Grading.Intake.Encodings;
using Zhupi.Grading.Localization;

namespace Zhupi.Grading.Intake.Archives;

/// <param name="Path">With / between its parts.</param>
internal sealed record ZipEntry(string Path, ZipArchiveEntry Stored);

/// <summary>A zip, be it a folder of files or the package of a workbook or document.</summary>
internal sealed class Zip : IDisposable
{
    /// <summary>Room for the most essays that a batch may hold, each with a long name and a twin in __MACOSX.</summary>
    private const long MostDirectoryBytes = 64 << 20;

    private readonly Stream content;
    private readonly ZipArchive archive;

    public Zip(Stream content) => (this.content, archive) = (content, OpenArchive(content, Encoding.Latin1));

    /// <summary>The sizes can be trusted, since .NET unpacks no more than an entry declares.</summary>
    public double ExpandedBytes => archive.Entries.Sum(entry => Math.Abs((double)entry.Length));

    public bool Holds(Func<ZipArchiveEntry, bool> test) => archive.Entries.Any(test);

    /// <summary>A part of a package, whose name is ASCII.</summary>
    public ZipArchiveEntry? Find(string path) => archive.GetEntry(path);

    /// <summary>The files that someone put there, in the zip's order.</summary>
    public List<ZipEntry> Files(IntakeContext context)
    {
        var files = Names(context)
            .Select(name => name.Replace('\\', '/'))
            .Zip(archive.Entries)
            .Where(entry => !entry.First.EndsWith('/'))
            .Select(entry => (Parts: entry.First.Split('/').Where(part => part is not ("" or "." or "..")).ToList(), Stored: entry.Second))
            .Where(entry => entry.Parts.Count > 0 && !entry.Parts.Exists(Litter.Includes))
            .Select(entry => new ZipEntry(string.Join('/', entry.Parts), entry.Stored));
        return EarlierReports.Without(files.ToList(), file => file.Path);
    }

    public static Stream Extract(ZipEntry entry, Limits limits)
    {
        if (entry.Stored.Length > limits.FileBytes)
        {
            throw new UnreadableFileException(limits.FileTooLarge);
        }

        Verify(entry.Stored);
        using var packed = entry.Stored.Open();
        return Scratch.Copy(packed, limits.FileBytes) ?? throw UnreadableFileException.Damaged();
    }

    public void VerifyAll()
    {
        foreach (var entry in archive.Entries)
        {
            Verify(entry);
        }
    }

    public void Dispose() => archive.Dispose();

    /// <summary>.NET does not check the checksum, and without it a damaged byte is a silently changed essay.</summary>
    private static void Verify(ZipArchiveEntry entry)
    {
        using var packed = entry.IsEncrypted ? throw UnreadableFileException.Locked() : FormatLibrary.Call(entry.Open);
        var checksum = FormatLibrary.Call(() =>
        {
            var crc = new Crc32();
            crc.Append(packed);
            return crc.GetCurrentHashAsUInt32();
        });
        if (checksum != entry.Crc32)
        {
            throw UnreadableFileException.Damaged();
        }
    }

    private static ZipArchive OpenArchive(Stream content, Encoding names)
    {
        var meter = new MeteredStream(
            content, MostDirectoryBytes, () => new UnreadableFileException(Message.Of("limit.files")));
        var archive = FormatLibrary.Call(() => new ZipArchive(meter, ZipArchiveMode.Read, leaveOpen: false, names));

        // This reads the directory.
        _ = FormatLibrary.Call(() => archive.Entries);
        meter.LiftAllowance();
        return archive;
    }

    /// <summary>
    /// Windows writes names in the computer's own encoding, and macOS in UTF-8 without saying so. A name that reads the same under two
    /// encodings is ASCII or is marked as UTF-8; of any other, Latin-1 has kept the bytes.
    /// </summary>
    private List<string> Names(IntakeContext context)
    {
        using var twin = OpenArchive(content, Encoding.UTF8);
        var names = archive.Entries.Zip(twin.Entries, (entry, other) => (entry.FullName, IsRaw: entry.FullName != other.FullName)).ToList();
        var sample = names.Where(name => name.IsRaw).SelectMany(name => Encoding.Latin1.GetBytes(name.FullName + "\n"));
        var guess = EncodingDetector.Guess([.. sample.Take(EncodingDetector.SampleBytes)], context.Plausibility);

        // The encoding that the user gave settles names too short to tell their own.
        var encoding = guess.Rival is null ? guess.Best : context.Settings.Encoding ?? guess.Best;
        return names.ConvertAll(name => name.IsRaw ? encoding.Decode(Encoding.Latin1.GetBytes(name.FullName)) : name.FullName);
    }
}
