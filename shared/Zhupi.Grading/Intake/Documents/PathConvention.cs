using System.Text.RegularExpressions;

namespace Zhupi.Grading.Intake.Documents;

/// <summary>Reads an essay's particulars from where its file lies, as in B1/S01_日語_2026-03-05_我的家.docx or B1/S01/我的家.docx.</summary>
internal sealed partial class PathConvention(IntakeContext context)
{
    public void Describe(RawEssay essay, string path)
    {
        var folders = path.Split('/')[..^1];
        var levelFolder = Array.FindLastIndex(folders, IsLevel);
        var parts = Parts(Path.GetFileNameWithoutExtension(path));

        // In B1/A1.txt, A1 is the learner.
        var level = levelFolder >= 0 && parts.Count == 1 ? null : Take(parts, IsLevel, from: 0);
        essay[Field.Level] = level ?? folders.ElementAtOrDefault(levelFolder) ?? "";
        essay[Field.Date] = Take(parts, part => PartedDate().IsMatch(part) && IsDate(part), from: 0) ?? Take(parts, IsDate, from: 1) ?? "";
        essay[Field.L1] = Take(parts, part => context.Languages.Known(part) is not null && !IsCodeOrWord(part), from: 1) ?? "";
        parts.RemoveAll(part => Anonymous().IsMatch(context.Normalizer.Fold(part)));

        var learnerFolder = levelFolder >= 0 ? folders.ElementAtOrDefault(levelFolder + 1)
            : parts.Count == 0 ? folders.LastOrDefault() : null;
        var isNamedByFile = parts.Count > 0 && (learnerFolder is null || StudentId().IsMatch(parts[0]));
        essay[Field.LearnerId] = isNamedByFile ? parts[0] : learnerFolder?.Split('_')[0] ?? "";
        essay[Field.Title] = string.Join(' ', parts.Skip(isNamedByFile ? 1 : 0));
    }

    /// <summary>A hyphen or a space is as often inside a name, so it parts only where it sets off a level.</summary>
    private List<string> Parts(string name)
    {
        const StringSplitOptions Options = StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries;
        var (strict, loose) = (name.Split(['_', '＿'], Options), name.Split(['-', ' '], Options));
        return [.. strict.Length == 1 && !IsLevel(name) && loose.Any(IsLevel) ? loose : strict];
    }

    private static string? Take(List<string> parts, Func<string, bool> test, int from)
    {
        // From the end, since a learner's id comes first and can look like anything.
        var index = parts.FindLastIndex(part => test(part));
        if (index < from)
        {
            return null;
        }

        var taken = parts[index];
        parts.RemoveAt(index);
        return taken;
    }

    private bool IsLevel(string part) => context.Levels.Read(part) is not null;

    private bool IsDate(string part) => DateStart().IsMatch(part) && context.Dates.Read(part).Resolve(DateOrder.Unstated) is not null;

    /// <summary>“my”, “it” and 日 are languages only in a column of languages.</summary>
    private static bool IsCodeOrWord(string part) => part.Length < (part.All(char.IsAscii) ? 4 : 2);

    [GeneratedRegex("^20[0-9]{2}([0-9]{4}$|[-.年])")]
    private static partial Regex DateStart();

    [GeneratedRegex("^20[0-9]{2}([-.][0-9]+[-.]|年)")]
    private static partial Regex PartedDate();

    [GeneratedRegex("^(essay|composition|text|draft|homework|submission|untitled|document|作文|作业|文章|文档)[ (-]*[0-9一二三四五六七八九十]*[)]?$")]
    private static partial Regex Anonymous();

    [GeneratedRegex("^([A-Za-z]{1,3}[0-9]{2,}|[0-9]{5,})$")]
    private static partial Regex StudentId();
}
