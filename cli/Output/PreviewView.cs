using System.Globalization;
using Zhupi.Grading;
using Zhupi.Grading.Intake;
using Zhupi.Grading.Intake.Values;
using static Zhupi.Cli.Output.Terminal;
using static Zhupi.Cli.Output.Wording;

namespace Zhupi.Cli.Output;

/// <summary>Who wrote what, and how that was told.</summary>
internal static class PreviewView
{
    private const int LongestTitle = 30;

    private static readonly (string Heading, Func<EssayOrigin, int, string?> Cell)[] Columns =
    [
        ("learner", (read, _) => Stated(read.Essay.LearnerId)),
        ("name", (read, _) => read.Essay.LearnerName == read.Essay.LearnerId ? null : read.Essay.LearnerName),
        ("class", (read, _) => read.Essay.Class),
        ("level", (read, _) => Known(read.Essay.Level)),
        ("l1", (read, _) => Known(NativeLanguages.Translate(read.Essay.L1, Wording.Language))),
        ("date", (read, _) => read.Essay.Date?.ToString("O", CultureInfo.InvariantCulture)),
        ("teacherScore", (read, _) => read.Essay.TeacherScore),
        ("title", (read, _) => read.Essay.Title is { } title ? Clipping.Start(title, LongestTitle) : null),
        (">characters", (_, characters) => Number(characters)),
        ("learnerFrom", (read, _) => read.LearnerFrom?.Render(User)),
        ("essayFrom", (read, _) => read.Column is null ? read.Source
            : Say("preview.cell", read.Source, read.Row, Clipping.Quote(read.Column))),
    ];

    /// <summary>A column that no essay fills is left out.</summary>
    public static void PrintEssays(BatchPreview preview)
    {
        var filled = Array.FindAll(
            Columns, column => preview.Essays.Exists(essay => column.Cell(essay.Origin, essay.Characters) is not null));
        PrintTable(
            Headings([.. filled.Select(column => column.Heading)]),
            preview.Essays.Select(essay => Array.ConvertAll(filled, column => column.Cell(essay.Origin, essay.Characters) ?? "")));
        Print(Say("preview.summary", Count(preview.EssayCount, "essay"), Count(preview.LearnerCount, "learner")));
    }

    private static string? Known(string value) => value == Essay.Unknown ? null : value;
}
