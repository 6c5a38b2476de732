using System.Globalization;
using System.Text.RegularExpressions;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;
using Zhupi.Grading.Temporary;

namespace Zhupi.Grading.Reports.Sheets;

/// <summary>Writes report.xlsx, a row at a time. Text is always written as text, never as a formula.</summary>
internal static partial class XlsxWriter
{
    // Excel's limits.
    private const int MostRows = 1_048_576;
    private const int LongestCell = 32_767;

    private const int NarrowestColumn = 9;
    private const int LinePoints = 17;
    private const int MostLines = 20;

    public static Task WriteAsync(ReportSource source, Stream output, CancellationToken cancellation)
    {
        Sheet[] sheets =
        [
            GroupSheets.Summary(source), .. ScreeningSheets.Flagged(source), .. ScreeningSheets.Differing(source),
            GroupSheets.Learners(source), EssaySheets.Essays(source), EssaySheets.Findings(source),
            DetailSheets.Categories(source), DetailSheets.CommonErrors(source), .. DetailSheets.CheckerMarks(source),
            DetailSheets.Le(source), DetailSheets.Comparisons(source), DetailSheets.Notices(source), DetailSheets.About(source),
        ];
        return WriteAsync(sheets.Select(sheet => sheet.InWords(source)), output, MostRows, cancellation);
    }

    /// <summary>A sheet with more rows than <paramref name="mostRows"/> goes on in another.</summary>
    public static Task WriteAsync(IEnumerable<Sheet> sheets, Stream output, int mostRows, CancellationToken cancellation)
    {
        var setup = new PrintSetup();
        return Piping.RunAsync(
            (draft, token) => WriteCellsAsync(sheets, draft, mostRows, setup, token),
            draft => Task.Run(() => setup.Copy(draft.AsStream(), output), cancellation),
            cancellation);
    }

    /// <summary>Wide enough for the longest word of its heading, which wraps.</summary>
    public static int WidthOf(Column column) =>
        Math.Max(Math.Max(column.Width, NarrowestColumn), column.Header.Split(' ').Max(word => word.Length) + 2);

    private static async Task WriteCellsAsync(
        IEnumerable<Sheet> sheets, Stream output, int mostRows, PrintSetup setup, CancellationToken cancellation)
    {
        var options = new SpreadCheetahOptions
        {
            DefaultDateTimeFormat = NumberFormat.Custom("yyyy-mm-dd"),
            DocumentProperties = null,
            PreserveStringWhitespace = true,
        };
        await using var workbook = await Spreadsheet.CreateNewAsync(output, options, cancellation);
        var heading = AddStyle(isBold: true, wraps: true);
        var (wrapped, unwrapped) = (AddStyle(isBold: false, wraps: true), AddStyle(isBold: false, wraps: false));
        foreach (var sheet in sheets)
        {
            var parts = 1;
            var styles = sheet.Columns.Select(column => column.IsWholeEssay ? unwrapped : wrapped).ToList();
            var widths = sheet.Columns.Select(column => column.IsWholeEssay || column.IsHidden ? int.MaxValue : WidthOf(column)).ToList();
            await StartAsync(workbook, sheet, heading, setup, cancellation);
            await foreach (var row in sheet.Rows.WithCancellation(cancellation))
            {
                if (workbook.NextRowNumber > mostRows)
                {
                    setup.EndSheet(mostRows);
                    await StartAsync(workbook, sheet with { Name = $"{sheet.Name} {++parts}" }, heading, setup, cancellation);
                }

                var cells = row.Select((cell, column) => CellOf(cell, styles[column])).ToArray();
                await workbook.AddRowAsync(cells, HeightOf(row, widths), cancellation);
            }

            setup.EndSheet(workbook.NextRowNumber - 1);
        }

        await workbook.FinishAsync(cancellation);

        StyleId AddStyle(bool isBold, bool wraps) =>
            workbook.AddStyle(new Style { Font = { Bold = isBold }, Alignment = { WrapText = wraps, Vertical = VerticalAlignment.Top } });
    }

    private static async Task StartAsync(
        Spreadsheet workbook, Sheet sheet, StyleId heading, PrintSetup setup, CancellationToken cancellation)
    {
        setup.StartSheet(sheet);
        var options = new WorksheetOptions
        {
            FrozenRows = 1,
            FrozenColumns = sheet.KeyColumns,
            AutoFilter = new AutoFilterOptions($"A1:{SpreadsheetUtility.GetColumnName(sheet.Columns.Count)}1"),
        };
        foreach (var (index, column) in sheet.Columns.Index())
        {
            options.Column(index + 1).Width = WidthOf(column);
            options.Column(index + 1).Hidden = column.IsHidden;
        }

        await workbook.StartWorksheetAsync(sheet.Name, options, cancellation);
        object?[] headings = [.. sheet.Columns.Select(column => column.Header)];
        var height = HeightOf(headings, [.. sheet.Columns.Select(WidthOf)]);
        await workbook.AddRowAsync(Array.ConvertAll(headings, text => CellOf(text, heading)), height, cancellation);
    }

    /// <summary>Not every spreadsheet makes a row as high as its wrapped text, and then it shows only the first line.</summary>
    private static RowOptions HeightOf(object?[] row, List<int> widths) => new()
    {
        Height = LinePoints * row.Select((cell, column) => cell is string text ? LinesOf(text, widths[column]) : 1).Max(),
    };

    /// <summary>A Chinese character is as wide as two letters, and a line that is broken between words is seldom full.</summary>
    private static int LinesOf(string text, int width)
    {
        var letters = text.Sum(character => character > '\u2E7F' ? 2 : 1);
        return letters <= width ? 1 : Math.Min((int)Math.Ceiling(1.2 * letters / width), MostLines);
    }

    private static StyledCell CellOf(object? cell, StyleId style) => cell switch
    {
        null => default,
        string text => new(Unwritable().Replace(Clipping.Start(text, LongestCell - 1), match => $"_x{(int)match.Value[0]:X4}_"), style),
        DateOnly date => new(date.ToDateTime(TimeOnly.MinValue), style),
        _ => new(Convert.ToDouble(cell, CultureInfo.InvariantCulture), style),
    };

    // What XML cannot hold or would change is written as _x0007_, and so an underscore that would be read that way must be too.
    [GeneratedRegex(@"[\x00-\x08\x0B-\x1F\uFFFE\uFFFF]|_(?=x[0-9A-Fa-f]{4}_)")]
    private static partial Regex Unwritable();
}
