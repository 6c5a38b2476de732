using Zhupi.Grading.Reports.Handback;
using Zhupi.Grading.Reports.Html;
using Zhupi.Grading.Reports.Sheets;

namespace Zhupi.Grading.Reports;

/// <summary>A file of a report.</summary>
/// <param name="Id">What <c>?format=</c> calls it.</param>
/// <param name="WriteAsync">Writes as it reads, partly with blocking calls: give it a file or memory, not a response.</param>
internal sealed record ReportFormat(
    string Id, string FileName, string ContentType, Func<ReportSource, Stream, CancellationToken, Task> WriteAsync)
{
    /// <summary>The files of a report's folder.</summary>
    public static IReadOnlyList<ReportFormat> All { get; } =
    [
        new("json", "report.json", "application/json; charset=utf-8", ReportJson.WriteAsync),
        new("html", "report.html", "text/html; charset=utf-8", HtmlReport.WriteAsync),
        new("xlsx", "report.xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", XlsxWriter.WriteAsync),
        Csv("csv", "report.csv", GroupSheets.Everyone),
        Csv("essays-csv", "essays.csv", EssaySheets.Essays),
        Csv("findings-csv", "findings.csv", EssaySheets.Findings),
        new("jsonl", "essays.jsonl", "application/jsonl; charset=utf-8", EssayJson.WriteLinesAsync),
        new("m2", "essays.m2", "text/plain; charset=utf-8", M2.WriteAsync),
    ];

    public static ReportFormat Word { get; } = new("docx", "handback.zip", "application/zip", LearnerFiles.WriteZipAsync);

    /// <summary>Those of the folder, and those that are written only when asked for.</summary>
    public static IReadOnlyList<ReportFormat> Served { get; } =
        [.. All, Word, new("marked", "marked.jsonl", "application/jsonl; charset=utf-8", MarkedExport.WriteAsync)];

    public static async Task WriteAllAsync(ReportSource source, string directory, CancellationToken cancellation)
    {
        Directory.CreateDirectory(directory);
        foreach (var format in All)
        {
            await WholeFile.WriteAsync(Path.Combine(directory, format.FileName), file => format.WriteAsync(source, file, cancellation));
        }
    }

    private static ReportFormat Csv(string id, string fileName, Func<ReportSource, Sheet> sheet) => new(
        id,
        fileName,
        "text/csv; charset=utf-8",
        (source, output, cancellation) => CsvExport.WriteAsync(sheet(source), output, cancellation));
}
