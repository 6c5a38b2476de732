namespace Zhupi.Grading.Temporary;

/// <summary>Where the parts of temporary files go that the disk has no room for.</summary>
internal interface IOverflow
{
    void Write(string name, ReadOnlyMemory<byte> content);

    void Read(string name, int offset, Span<byte> target);

    void Delete(string name);
}

/// <summary>Shares out the temporary disk among all the files of a process.</summary>
/// <param name="mostBytes">What they may take of it together.</param>
internal sealed class TemporarySpace(long mostBytes, IOverflow overflow)
{
    /// <summary>For other programs, and for what our own files have reserved but not yet written.</summary>
    private const long LeftFree = 16 << 20;

    private long reserved;

    /// <summary>One for the process, as the disk is. A host with storage sets it. Without it, files grow until the disk is full.</summary>
    public static TemporarySpace? Current { get; set; }

    public IOverflow Overflow => overflow;

    /// <summary>A file that only this user can read, and that is gone once it is closed.</summary>
    public static FileStream CreateOnDisk()
    {
        var path = Path.GetTempFileName();
        var file = new FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.None, 1 << 14, FileOptions.DeleteOnClose);
        if (!OperatingSystem.IsWindows())
        {
            // Unlinked at once, so that even a killed process leaves no essays behind.
            File.Delete(path);
        }

        return file;
    }

    public bool TryReserve(long bytes)
    {
        if (Interlocked.Add(ref reserved, bytes) <= mostBytes && FreeBytes() >= bytes + LeftFree)
        {
            return true;
        }

        Release(bytes);
        return false;
    }

    public void Release(long bytes) => Interlocked.Add(ref reserved, -bytes);

    // A network share is no drive, and does not say.
    private static long FreeBytes() =>
        Path.GetTempPath() is ['\\', '\\', ..] ? long.MaxValue : new DriveInfo(Path.GetTempPath()).AvailableFreeSpace;
}
