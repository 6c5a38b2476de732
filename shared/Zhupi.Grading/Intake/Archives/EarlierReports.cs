using Zhupi.Grading.Reports;
using Zhupi.Grading.Reports.Handback;

namespace Zhupi.Grading.Intake.Archives;

/// <summary>A report's essays.jsonl and Word files are readable, so grading a folder a second time would count every essay again.</summary>
internal static class EarlierReports
{
    /// <summary>Leaves out a report's own files, and keeps whatever else lies beside them.</summary>
    public static List<T> Without<T>(IReadOnlyList<T> files, Func<T, string> pathOf)
    {
        const string Report = "report.json";
        var paths = files.Select(pathOf).ToHashSet();
        var folders = paths.Where(path => Path.GetFileName(path) == Report)
            .Select(path => path[..^Report.Length])
            .Where(folder => paths.Contains(folder + "essays.jsonl"))
            .ToList();
        var reportFiles = folders.SelectMany(folder => ReportFormat.All.Select(format => folder + format.FileName)).ToHashSet();
        var handbacks = folders.Select(folder => $"{folder}{LearnerFiles.Folder}/").ToHashSet();
        return [.. files.Where(file => !reportFiles.Contains(pathOf(file)) && !IsHandedBack(pathOf(file)))];

        bool IsHandedBack(string path) =>
            path.EndsWith(LearnerFileNames.Extension, StringComparison.Ordinal) && handbacks.Contains(path[..(path.LastIndexOf('/') + 1)]);
    }
}
