using System.Text.RegularExpressions;

namespace Zhupi.Grading.Intake.Naming;

/// <summary>What can be read from a path without guessing, as from B1/S01_日語_2026-03-05_我的家.docx, and what is left over.</summary>
internal sealed partial class EssayPath
{
    private readonly IntakeContext context;

    public EssayPath(string path, IntakeContext context)
    {
        this.context = context;
        var folders = Array.ConvertAll(path.Split('/')[..^1], folder => ZipExtension().Replace(folder, ""));
        var levelFolder = Array.FindLastIndex(folders, IsLevel);
        Parts = Split(Path.GetFileNameWithoutExtension(path));

        // In B1/A1.txt, A1 is the learner.
        Level = (levelFolder >= 0 && Parts.Count == 1 ? null : Take(IsLevel, from: 0)) ?? folders.ElementAtOrDefault(levelFolder);
        Date = Take(part => PartedDate().IsMatch(part) && IsDate(part), from: 0) ?? Take(IsDate, from: 1);
        L1 = Take(part => context.Languages.Known(part) is not null && !IsCodeOrWord(part), from: 1);
        FolderLevel = folders.ElementAtOrDefault(levelFolder);
        FolderClass = folders.LastOrDefault(NameKinds.IsClass);
        Class = (Parts.Count > 1 ? Take(NameKinds.IsClass, from: 0) : null) ?? FolderClass;

        var below = folders.Skip(levelFolder + 1).Where(folder => !NameKinds.IsClass(folder)).ToList();
        IsFolderInLevel = levelFolder >= 0 && below.Count > 0;
        Folder = IsFolderInLevel ? below[0] : below.LastOrDefault();
    }

    public string? Level { get; }

    public string? Date { get; }

    public string? L1 { get; }

    public string? Class { get; }

    public string? FolderLevel { get; }

    public string? FolderClass { get; }

    /// <summary>The parts of the file's name that are none of the above.</summary>
    public List<string> Parts { get; }

    /// <summary>The one folder that could be the learner's.</summary>
    public string? Folder { get; }

    /// <summary>Whether that folder lies in a level's, as in B1/小明/我的家.docx.</summary>
    public bool IsFolderInLevel { get; }

    /// <summary>“my”, “it” and 日 are languages only in a column of languages.</summary>
    private static bool IsCodeOrWord(string part) => part.Length < (part.All(char.IsAscii) ? 4 : 2);

    /// <summary>A bare hyphen or space is as often inside a name, so it parts only where it sets off a level.</summary>
    private List<string> Split(string name)
    {
        const StringSplitOptions Options = StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries;
        var (strict, loose) = (name.Split(["_", "＿", " - "], Options), name.Split(['-', ' '], Options));
        return [.. strict.Length == 1 && !IsLevel(name) && loose.Any(IsLevel) ? loose : strict];
    }

    private string? Take(Predicate<string> test, int from)
    {
        // From the end, since a learner's id comes first and can look like anything.
        var index = Parts.FindLastIndex(test);
        if (index < from)
        {
            return null;
        }

        var taken = Parts[index];
        Parts.RemoveAt(index);
        return taken;
    }

    private bool IsLevel(string part) => context.Levels.Read(part) is not null;

    private bool IsDate(string part) => DateStart().IsMatch(part) && context.Dates.Read(part).Resolve(DateOrder.Unstated) is not null;

    [GeneratedRegex("^20[0-9]{2}([0-9]{4}$|[-.年])")]
    private static partial Regex DateStart();

    [GeneratedRegex("^20[0-9]{2}([-.][0-9]+[-.]|年)")]
    private static partial Regex PartedDate();

    [GeneratedRegex(@"(?<=.)\.zip$", RegexOptions.IgnoreCase)]
    private static partial Regex ZipExtension();
}
