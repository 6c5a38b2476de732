using System.Globalization;
using System.Text;
using CsvHelper;
using CsvHelper.Configuration;

namespace Zhupi.Grading.Reports.Sheets;

/// <summary>Writes a sheet as CSV that a spreadsheet opens safely.</summary>
internal static class CsvExport
{
    private static readonly CsvConfiguration Dialect = new(CultureInfo.InvariantCulture)
    {
        // A spreadsheet would run a cell that starts with one of these, so it gets an apostrophe in front.
        InjectionOptions = InjectionOptions.Escape,
        InjectionCharacters = ['=', '+', '-', '@', '\t', '\r', '＝', '＋', '－', '＠'],
    };

    public static async Task WriteAsync(Sheet sheet, Stream output, CancellationToken cancellation)
    {
        // Without the byte-order mark, Excel reads the file in the system's code page.
        await using var csv = new CsvWriter(new StreamWriter(output, new UTF8Encoding(true), 1 << 14, leaveOpen: true), Dialect);
        var order = Enumerable.Range(0, sheet.Columns.Count).OrderBy(column => sheet.Columns[column].IsAnnotation).ToList();
        WriteRow(csv, order.Select(column => sheet.Columns[column].Header));
        await foreach (var row in sheet.Rows.WithCancellation(cancellation))
        {
            WriteRow(csv, order.Select(column => TextOf(row[column])));
        }
    }

    private static void WriteRow(CsvWriter csv, IEnumerable<string?> cells)
    {
        foreach (var cell in cells)
        {
            csv.WriteField(cell);
        }

        csv.NextRecord();
    }

    private static string? TextOf(object? cell) => cell switch
    {
        Term term => term.Id,
        DateOnly date => date.ToString("O", CultureInfo.InvariantCulture),
        bool truth => truth ? "TRUE" : "FALSE",
        _ => Convert.ToString(cell, CultureInfo.InvariantCulture),
    };
}
