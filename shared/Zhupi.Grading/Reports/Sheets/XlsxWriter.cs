using System.Globalization;
using System.Text.RegularExpressions;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace Zhupi.Grading.Reports.Sheets;

/// <summary>Writes report.xlsx, a row at a time. Text is always written as text, never as a formula.</summary>
internal static partial class XlsxWriter
{
    // Excel's limits.
    private const int MostRows = 1_048_576;
    private const int LongestCell = 32_767;

    public static Task WriteAsync(ReportSource source, Stream output, CancellationToken cancellation) => WriteAsync(
        [
            GroupSheets.Summary(source), GroupSheets.Learners(source), EssaySheets.Essays(source), EssaySheets.Findings(source),
            DetailSheets.Categories(source), DetailSheets.CommonErrors(source), DetailSheets.Le(source), DetailSheets.Comparisons(source),
            DetailSheets.Notices(source), DetailSheets.About(source),
        ],
        output,
        MostRows,
        cancellation);

    /// <summary>A sheet with more rows than <paramref name="mostRows"/> goes on in another.</summary>
    public static async Task WriteAsync(IEnumerable<Sheet> sheets, Stream output, int mostRows, CancellationToken cancellation)
    {
        var options = new SpreadCheetahOptions { DefaultDateTimeFormat = NumberFormat.Custom("yyyy-mm-dd"), DocumentProperties = null };
        await using var workbook = await Spreadsheet.CreateNewAsync(output, options, cancellation);
        var bold = workbook.AddStyle(new Style { Font = { Bold = true } });
        foreach (var sheet in sheets)
        {
            var parts = 1;
            await StartAsync(workbook, sheet, sheet.Name, bold, cancellation);
            await foreach (var row in sheet.Rows.WithCancellation(cancellation))
            {
                if (workbook.NextRowNumber > mostRows)
                {
                    await StartAsync(workbook, sheet, $"{sheet.Name} {++parts}", bold, cancellation);
                }

                await workbook.AddRowAsync(Array.ConvertAll(row, CellOf), cancellation);
            }
        }

        await workbook.FinishAsync(cancellation);
    }

    private static async Task StartAsync(Spreadsheet workbook, Sheet sheet, string name, StyleId bold, CancellationToken cancellation)
    {
        var options = new WorksheetOptions
        {
            FrozenRows = 1,
            AutoFilter = new AutoFilterOptions($"A1:{SpreadsheetUtility.GetColumnName(sheet.Columns.Count)}1"),
        };
        foreach (var (index, column) in sheet.Columns.Index())
        {
            options.Column(index + 1).Width = column.Width;
        }

        await workbook.StartWorksheetAsync(name, options, cancellation);
        await workbook.AddHeaderRowAsync(sheet.Columns.Select(column => column.Header).ToArray(), bold, cancellation);
    }

    private static DataCell CellOf(object? cell) => cell switch
    {
        null => default,
        string text => new DataCell(Unwritable().Replace(Clipping.Start(text, LongestCell - 1), match => $"_x{(int)match.Value[0]:X4}_")),
        bool truth => new DataCell(truth),
        DateOnly date => new DataCell(date.ToDateTime(TimeOnly.MinValue)),
        _ => new DataCell(Convert.ToDouble(cell, CultureInfo.InvariantCulture)),
    };

    // What XML cannot hold is written as _x0007_, and so an underscore that would be read that way must be too.
    [GeneratedRegex(@"[\x00-\x08\x0B\x0C\x0E-\x1F\uFFFE\uFFFF]|_(?=x[0-9A-Fa-f]{4}_)")]
    private static partial Regex Unwritable();
}
