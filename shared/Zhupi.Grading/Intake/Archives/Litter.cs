namespace Zhupi.Grading.Intake.Archives;

/// <summary>What lies in a folder of essays and is plainly none: above all, what macOS, Windows and Office leave there unasked.</summary>
internal static class Litter
{
    private static readonly HashSet<string> Names =
        new(["__MACOSX", "Thumbs.db", "desktop.ini", "Icon\r", "README", "README.md", "README.txt"], StringComparer.OrdinalIgnoreCase);

    /// <param name="name">The name of one file or folder, not a path.</param>
    public static bool Includes(string name) =>
        name.StartsWith('.') || name.StartsWith("~$", StringComparison.Ordinal) || Names.Contains(name);
}
