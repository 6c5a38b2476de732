using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using DocumentFormat.OpenXml.Packaging;
using Zhupi.Grading.Intake.Archives;
using Zhupi.Grading.Intake.Tables;

namespace Zhupi.Grading.Intake.Workbooks;

/// <summary>Streams an .xlsx workbook a row at a time. ExcelDataReader, which reads .xls, would hold every essay in memory.</summary>
internal sealed partial class XlsxReader(Stream content, IntakeContext context) : IDisposable
{
    /// <summary>Excel allows no more formats, and nobody has as many sheets.</summary>
    private const int MostListed = 65_536;

    private readonly Limits limits = context.Limits;
    private readonly SpreadsheetDocument document =
        OfficePackage.Open(content, SpreadsheetDocument.Open, stream => SpreadsheetDocument.Open(stream, isEditable: false));
    private readonly SharedStrings strings = new();
    private List<NumberFormat> formats = [];
    private bool countsFrom1904;

    public List<Worksheet> ReadSheets()
    {
        var book = FormatLibrary.Call(() => document.WorkbookPart) ?? throw UnreadableFileException.Damaged();
        strings.Fill(XmlPart.Elements(FormatLibrary.Call(() => book.SharedStringTablePart), "si", limits).Select(RichText));
        formats = ReadFormats(FormatLibrary.Call(() => book.WorkbookStylesPart));
        countsFrom1904 = XmlPart.Elements(book, "workbookPr", limits).Any(settings => settings.Value("date1904") is "1" or "true");
        return
        [
            .. from sheet in XmlPart.Elements(book, "sheet", limits).Take(MostListed)
               let id = sheet.Value("id") ?? ""
               let part = FormatLibrary.Call(() => book.GetPartById(id))
               where part is WorksheetPart
               let isHidden = sheet.Value("state") is "hidden" or "veryHidden"
               select new Worksheet(sheet.Value("name") ?? "", isHidden, MergedCells.FillDown(Rows(part), Merges(part), context.Headers)),
        ];
    }

    public void Dispose()
    {
        strings.Dispose();
        document.Dispose();
    }

    private static int Number(string? digits, int otherwise) => digits is null ? otherwise
        : int.TryParse(digits, CultureInfo.InvariantCulture, out var number) ? number : throw UnreadableFileException.Damaged();

    private static int ColumnOf(string reference) => reference is [>= 'A' and <= 'Z', ..]
        ? reference.TakeWhile(char.IsAsciiLetterUpper).Take(3).Aggregate(0, (column, letter) => (column * 26) + letter - 'A' + 1) - 1
        : throw UnreadableFileException.Damaged();

    /// <summary>Leaves out the readings (rPh) that Japanese Excel stores beside what was typed.</summary>
    private static string RichText(XElement item) =>
        Unescape(string.Concat(item.Children("r").Prepend(item).SelectMany(run => run.Children("t")).Select(XmlPart.OwnText)));

    private static string Unescape(string text) =>
        Escape().Replace(text, escape => ((char)Convert.ToUInt16(escape.Groups[1].Value, 16)).ToString());

    private List<NumberFormat> ReadFormats(OpenXmlPart? styles)
    {
        var codes = XmlPart.Elements(styles, "numFmts", limits).Take(1).SelectMany(list => list.Children("numFmt"))
            .ToLookup(format => Number(format.Value("numFmtId"), 0), format => format.Value("formatCode"));
        return
        [
            .. XmlPart.Elements(styles, "cellXfs", limits).Take(1).SelectMany(list => list.Children("xf")).Take(MostListed)
                .Select(format => Number(format.Value("numFmtId"), 0))
                .Select(id => new NumberFormat(id, codes[id].FirstOrDefault() ?? "")),
        ];
    }

    private IEnumerable<MergedCells> Merges(OpenXmlPart sheet) =>
        from merge in XmlPart.Elements(sheet, "mergeCell", limits).Take(limits.Essays * Fields.All.Count)
        let range = CellRange().Match(merge.Value("ref") ?? "")
        where range.Success
        select new MergedCells(ColumnOf(range.Value), Number(range.Groups[1].Value, 0), Number(range.Groups[2].Value, 0));

    private IEnumerable<Row> Rows(OpenXmlPart sheet)
    {
        var (number, charactersInSheet) = (0, 0L);
        foreach (var row in XmlPart.Elements(sheet, "row", limits))
        {
            var (cells, column, characters) = (new List<string>(), -1, 0);
            foreach (var cell in row.Children("c").TakeWhile(_ => characters <= limits.RowCharacters))
            {
                column = cell.Value("r") is { } reference ? ColumnOf(reference) : column + 1;
                if (TextOf(cell) is { Length: > 0 } text)
                {
                    MergedCells.Put(cells, column, text);
                    characters += text.Length;
                }
            }

            // A small file can name one long text in every cell.
            charactersInSheet += characters;
            number = Number(row.Value("r"), number + 1);
            yield return charactersInSheet <= limits.ExpandedBytes
                ? new Row(number, cells) { Fault = characters > limits.RowCharacters ? limits.RowTooLong : null }
                : throw new UnreadableFileException(limits.ExpandsTooFar);
        }
    }

    private string TextOf(XElement cell)
    {
        var value = string.Concat(cell.Children("v").Select(XmlPart.OwnText));
        return cell.Value("t") switch
        {
            "inlineStr" => string.Concat(cell.Children("is").Select(RichText)),
            "e" => "",
            _ when value.Length == 0 => "",
            "s" => strings[Number(value, 0)],
            "b" => value == "1" ? "TRUE" : "FALSE",
            null or "n" when double.TryParse(value, CultureInfo.InvariantCulture, out var number) =>
                (formats.ElementAtOrDefault(Number(cell.Value("s"), 0)) ?? NumberFormat.General).Show(number, countsFrom1904),
            _ => Unescape(value),
        };
    }

    [GeneratedRegex("_x([0-9A-Fa-f]{4})_")]
    private static partial Regex Escape();

    [GeneratedRegex("^[A-Z]{1,3}([0-9]{1,7}):[A-Z]{1,3}([0-9]{1,7})$")]
    private static partial Regex CellRange();
}
