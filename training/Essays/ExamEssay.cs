using System.Globalization;
using CsvHelper;
using Zhupi.Checking;
using Zhupi.Checking.Storage;
using Zhupi.Grading.Intake;

namespace Zhupi.Training.Essays;

/// <summary>
/// An exam essay with the examiners' mark and the number of grammar errors that the corpus marks, and the checker's result.
/// </summary>
internal sealed record ExamEssay(Essay Essay, double Mark, int MarkedErrors, CheckResult Result)
{
    private static readonly string[] MarkedColumns = ["marked_r", "marked_m", "marked_s", "marked_w"];

    /// <param name="part"><c>train</c> or <c>dev</c>.</param>
    public static List<Essay> Read(Workshop workshop, string part) =>
        [.. PathsOf(workshop, part).SelectMany(path => Read(path, workshop.Model))];

    /// <inheritdoc cref="Read(Workshop, string)"/>
    public static IReadOnlyList<ExamEssay> Check(Workshop workshop, string part, bool fast) =>
        [.. PathsOf(workshop, part).SelectMany(path => Check(path, workshop.Model, fast))];

    private static IEnumerable<string> PathsOf(Workshop workshop, string part) =>
        Path.Combine(workshop.Folders.Data, "essays") is var folder && Directory.Exists(folder)
            ? Directory.GetFiles(folder, $"*.{part}.csv").Order(StringComparer.Ordinal)
            : [];

    private static List<Essay> Read(string path, ModelFolder model)
    {
        using var file = File.OpenRead(path);
        return [.. BatchReader.Read(file, Path.GetFileName(path), IntakeSettings.Default, new CheckerModel(model)).OfType<Essay>()];
    }

    private static List<ExamEssay> Check(string path, ModelFolder model, bool fast)
    {
        var (marks, checker) = (ReadMarks(path), new Checker(new CheckerModel(model), new() { Fast = fast }));
        return
        [
            .. Read(path, model).AsParallel().AsOrdered()
                .Select(essay => new ExamEssay(essay, marks[essay.EssayId].Mark, marks[essay.EssayId].Errors, checker.Check(essay.Text))),
        ];
    }

    private static Dictionary<string, (double Mark, int Errors)> ReadMarks(string path)
    {
        using var csv = new CsvReader(new StreamReader(path), CultureInfo.InvariantCulture);
        csv.Read();
        csv.ReadHeader();
        var marks = new Dictionary<string, (double, int)>();
        while (csv.Read())
        {
            var errors = MarkedColumns.Sum(column => csv.TryGetField<int>(column, out var count) ? count : 0);
            marks[csv.GetField("essay_id")!] = (csv.GetField<double>("score"), errors);
        }

        return marks;
    }
}
