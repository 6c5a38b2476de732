using System.Globalization;
using ExcelDataReader;
using Zhupi.Grading.Intake.Archives;
using Zhupi.Grading.Intake.Encodings;
using Zhupi.Grading.Intake.Tables;

namespace Zhupi.Grading.Intake.Workbooks;

/// <summary>Reads an .xls workbook, which is also what WPS saves as .et.</summary>
internal static class XlsReader
{
    /// <summary>The reader goes over a sound file two or three times. Only damage sends it round more often.</summary>
    private const int MostPasses = 50;

    /// <summary>All that the format has. The reader believes a damaged sheet that claims more, and goes through all of it.</summary>
    private const int MostColumns = 256;
    private const int MostRows = 65_536;

    public static List<Worksheet> ReadSheets(Stream content, HeaderNames headers)
    {
        List<Worksheet> sheets = [];
        using var reader = Open(content);
        do
        {
            if (reader.FieldCount > MostColumns || reader.RowCount > MostRows)
            {
                throw UnreadableFileException.Damaged();
            }

            var merges = reader.MergeCells?.Select(range => new MergedCells(range.FromColumn, range.FromRow + 1, range.ToRow + 1)).ToList();
            var rows = MergedCells.FillDown(Rows(content, sheets.Count), merges ?? [], headers);
            sheets.Add(new(reader.Name ?? "", reader.VisibleState != "visible", rows));
        }
        while (FormatLibrary.Call(reader.NextResult));
        return sheets;
    }

    private static IExcelDataReader Open(Stream content)
    {
        TextEncoding.RegisterCodePages();
        var meter = new MeteredStream(content, content.Length * MostPasses, UnreadableFileException.Damaged);
        return FormatLibrary.Call(() => ExcelReaderFactory.CreateBinaryReader(meter));
    }

    private static IEnumerable<Row> Rows(Stream content, int sheet)
    {
        using var reader = Open(content);
        for (var skipped = 0; skipped < sheet; skipped++)
        {
            FormatLibrary.Call(reader.NextResult);
        }

        for (var number = 1; FormatLibrary.Call(reader.Read); number++)
        {
            yield return new Row(number, [.. Enumerable.Range(0, reader.FieldCount).Select(column => TextOf(reader, column))]);
        }
    }

    private static string TextOf(IExcelDataReader reader, int column) => FormatLibrary.Call(() => reader.GetValue(column)) switch
    {
        null => "",
        DateTime date => NumberFormat.Show(date),
        (double or int) and var number => FormatOf(reader, column).Show(Convert.ToDouble(number, CultureInfo.InvariantCulture)),
        var other => Convert.ToString(other, CultureInfo.InvariantCulture) ?? "",
    };

    private static NumberFormat FormatOf(IExcelDataReader reader, int column)
    {
        var (id, code) = FormatLibrary.Call(() => (reader.GetNumberFormatIndex(column), reader.GetNumberFormatString(column)));
        return new NumberFormat(id, code ?? "");
    }
}
