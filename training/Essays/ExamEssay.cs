using System.Globalization;
using CsvHelper;
using Zhupi.Checking;
using Zhupi.Grading.Intake;

namespace Zhupi.Training.Essays;

/// <summary>
/// An exam essay with the examiners' mark and the number of grammar errors that the corpus marks, and the checker's result.
/// </summary>
internal sealed record ExamEssay(Essay Essay, double Mark, int MarkedErrors, CheckResult Result)
{
    private static readonly string[] MarkedColumns = ["marked_r", "marked_m", "marked_s", "marked_w"];

    /// <param name="part"><c>train</c> or <c>dev</c>.</param>
    public static IReadOnlyList<ExamEssay> Check(Workshop workshop, string part, bool fast)
    {
        var folder = Path.Combine(workshop.Folders.Data, "essays");
        var paths = Directory.Exists(folder) ? Directory.GetFiles(folder, $"*.{part}.csv") : [];
        var model = new CheckerModel(workshop.Model);
        return [.. paths.Order(StringComparer.Ordinal).SelectMany(path => Check(path, model, fast))];
    }

    private static List<ExamEssay> Check(string path, CheckerModel model, bool fast)
    {
        var (marks, checker) = (ReadMarks(path), new Checker(model, new() { Fast = fast }));
        using var file = File.OpenRead(path);
        return
        [
            .. BatchReader.Read(file, Path.GetFileName(path), IntakeSettings.Default, model).OfType<Essay>().AsParallel().AsOrdered()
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
