using System.IO.Compression;
using Zhupi.Checking;
using Zhupi.Grading.Intake.Archives;
using Zhupi.Grading.Intake.Values;
using Zhupi.Grading.Localization;

namespace Zhupi.Grading.Intake;

/// <summary>
/// The files and folders that a user names, as the one file that is uploaded: a single file as it is, anything else as a zip whose bytes
/// depend only on the names and content.
/// </summary>
/// <param name="BatchName">The first path's name, without its extension.</param>
/// <param name="Content">Seekable, and at its start.</param>
internal sealed record BatchFile(string BatchName, string FileName, Stream Content) : IDisposable
{
    private static readonly DateTimeOffset FixedTime = new(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);

    /// <exception cref="UnreadableBatchException">A path is missing or cannot be opened, or there is too much.</exception>
    public static BatchFile Open(IReadOnlyList<string> paths, CheckerModel model)
    {
        var fullPaths = paths.Select(path => Path.Exists(path)
            ? Path.TrimEndingDirectorySeparator(Path.GetFullPath(path))
            : throw new UnreadableBatchException(Message.Of("batch.noSuchPath", path))).Distinct().ToList();
        var (first, startsWithFile) = (Path.GetFileName(fullPaths[0]), File.Exists(fullPaths[0]));
        var name = startsWithFile ? Path.GetFileNameWithoutExtension(first) : first;
        try
        {
            return startsWithFile && fullPaths.Count == 1
                ? new(name, first, OpenFile(fullPaths[0]))
                : new(name, name + ".zip", Pack(fullPaths, new IntakeContext(IntakeSettings.Default, model, Limits.Standard).Levels));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new UnreadableBatchException(Message.Of("batch.cannotOpen", error.Message), error);
        }
    }

    public void Dispose() => Content.Dispose();

    /// <summary>Shares the file with the spreadsheet that may still have it open. A pipe is copied, since readers seek.</summary>
    private static Stream OpenFile(string path)
    {
        var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        if (file.CanSeek && file.Length <= Limits.Standard.FileBytes)
        {
            return file;
        }

        using (file)
        {
            return (file.CanSeek ? null : Scratch.Copy(file, Limits.Standard.FileBytes)) ?? throw TooLarge(Path.GetFileName(path));
        }
    }

    private static Stream Pack(List<string> paths, Levels levels)
    {
        var packed = Spool.TemporaryFile();
        try
        {
            using (var zip = new ZipArchive(packed, ZipArchiveMode.Create, leaveOpen: true))
            {
                foreach (var (name, path) in Entries(paths, levels))
                {
                    var entry = zip.CreateEntry(name, CompressionLevel.Fastest);
                    entry.LastWriteTime = FixedTime;
                    using var source = OpenFile(path);
                    using var target = entry.Open();
                    source.CopyTo(target);
                    if (packed.Length > Limits.Standard.FileBytes)
                    {
                        throw TooLarge(Path.GetFileName(paths[0]) + ".zip");
                    }
                }
            }

            packed.Position = 0;
            return packed;
        }
        catch
        {
            packed.Dispose();
            throw;
        }
    }

    /// <summary>Names every file from the folder that holds all the paths, so that two files of one name stay apart.</summary>
    private static List<(string Name, string Path)> Entries(List<string> paths, Levels levels)
    {
        var root = Path.GetDirectoryName(paths[0]) ?? paths[0];
        while (Path.GetDirectoryName(root) is { } parent && (NamesLevel(root) || paths.Exists(path => !IsWithin(root, path))))
        {
            root = parent;
        }

        var files = paths
            .SelectMany(path => File.Exists(path) ? [path] : FilesIn(path))
            .Distinct()
            .Select(path => (Name: Path.GetRelativePath(root, path).Replace(Path.DirectorySeparatorChar, '/'), path));
        return EarlierReports.Without(files.ToList(), file => file.Name);

        // Such a folder stays in the names, so that B1/*.txt is read as B1 is.
        bool NamesLevel(string folder) => levels.Read(Path.GetFileName(folder)) is not null;
    }

    private static bool IsWithin(string folder, string path) =>
        path.StartsWith(folder + Path.DirectorySeparatorChar, StringComparison.Ordinal);

    /// <summary>Does not follow a link to a folder, which could lead round for ever.</summary>
    private static IEnumerable<string> FilesIn(string folder) =>
        new DirectoryInfo(folder).EnumerateFileSystemInfos()
            .Where(item => !Litter.Includes(item.Name))
            .OrderBy(item => item.Name, StringComparer.Ordinal)
            .SelectMany(item => item is FileInfo ? [item.FullName] : item.LinkTarget is null ? FilesIn(item.FullName) : []);

    private static UnreadableBatchException TooLarge(string what) => new(what, Limits.Standard.FileTooLarge);
}
