using System.Globalization;
using System.Xml;
using System.Xml.Linq;
using Zhupi.Grading.Intake.Archives;
using Zhupi.Grading.Intake.Documents;
using Zhupi.Grading.Intake.Tables;
using Zhupi.Grading.Localization;

namespace Zhupi.Grading.Intake.Workbooks;

/// <summary>Streams an .ods workbook a row at a time.</summary>
internal sealed class OdsReader(OpenDocumentPackage package, IntakeContext context)
{
    /// <summary>All the sheets are in one part, which is read from its start for each.</summary>
    private const int MostSheets = 200;
    private const int MostColumns = 16_384;
    private const int MostRows = 1 << 24;

    private readonly Limits limits = context.Limits;

    public List<Worksheet> ReadSheets()
    {
        var (hiddenStyles, sheets) = (new HashSet<string?>(), new List<Worksheet>());
        foreach (var node in package.Content)
        {
            if (node.Opens("style") && node.Load() is var style && style.Children("table-properties").Any(IsHidden))
            {
                hiddenStyles.Add(style.Value("name"));
            }
            else if (IsSheet(node))
            {
                var index = sheets.Count < MostSheets ? sheets.Count
                    : throw new UnreadableFileException(Message.Of("limit.sheets", MostSheets));
                var rows = MergedCells.FillDown(Rows(index), Merges(index), context.Headers);
                sheets.Add(new(Attribute(node, "name") ?? "", hiddenStyles.Contains(Attribute(node, "style-name")), rows));
            }
        }

        return sheets;

        static bool IsHidden(XElement properties) => properties.Value("display") == "false";
    }

    // document-content, body, spreadsheet, table.
    private static bool IsSheet(XmlReader node) => node.Depth == 3 && node.Opens("table");

    private static string? Attribute(XmlReader node, string name) => node.GetAttribute(name, node.NamespaceURI);

    private static int Count(XElement element, string attribute) => element.Value(attribute) is not { } digits ? 1
        : int.TryParse(digits, CultureInfo.InvariantCulture, out var count) && count is > 0 and <= MostRows ? count
        : throw UnreadableFileException.Damaged();

    /// <summary>Each cell's element with its first column. One element stands for a run of equal cells.</summary>
    private static IEnumerable<(XElement Cell, int Column, int Repeats)> Cells(XElement row)
    {
        var column = 0;
        foreach (var cell in row.Elements().TakeWhile(_ => column < MostColumns))
        {
            var repeats = Math.Min(Count(cell, "number-columns-repeated"), MostColumns - column);
            yield return (cell, column, repeats);
            column += repeats;
        }
    }

    private static IEnumerable<XmlReader> NodesOf(XElement element)
    {
        using var reader = element.CreateReader();
        while (reader.Read())
        {
            yield return reader;
        }
    }

    /// <summary>Each row's element with its first number. One element stands for a run of equal rows.</summary>
    private IEnumerable<(XElement Row, int Number, int Repeats)> RowElements(int sheet)
    {
        var (current, number) = (-1, 1);
        foreach (var node in package.Content.TakeWhile(_ => current <= sheet && number <= MostRows))
        {
            current += IsSheet(node) ? 1 : 0;
            if (current == sheet && node.Opens("table-row") && node.Load() is var row)
            {
                var repeats = Count(row, "number-rows-repeated");
                yield return (row, number, repeats);
                number += repeats;
            }
        }
    }

    private IEnumerable<MergedCells> Merges(int sheet) =>
        (from row in RowElements(sheet)
         from cell in Cells(row.Row)
         let rows = Count(cell.Cell, "number-rows-spanned")
         where rows > 1
         select new MergedCells(cell.Column, row.Number, row.Number + rows - 1)).Take(limits.Essays * Fields.All.Count);

    private IEnumerable<Row> Rows(int sheet)
    {
        var charactersInSheet = 0L;
        foreach (var (row, number, repeats) in RowElements(sheet))
        {
            var (cells, characters) = (new List<string>(), 0L);
            foreach (var (cell, first, count) in Cells(row).TakeWhile(_ => characters <= limits.RowCharacters))
            {
                var text = TextOf(cell);
                for (var column = first; text.Length > 0 && column < first + count; column++)
                {
                    MergedCells.Put(cells, column, text);
                    characters += text.Length;
                }
            }

            // A small file can repeat one long row a million times.
            charactersInSheet += (characters + cells.Count) * repeats;
            for (var repeat = 0; cells.Count > 0 && repeat < repeats; repeat++)
            {
                yield return charactersInSheet <= limits.ExpandedBytes
                    ? new Row(number + repeat, cells) { Fault = characters > limits.RowCharacters ? limits.RowTooLong : null }
                    : throw new UnreadableFileException(limits.ExpandsTooFar);
            }
        }
    }

    /// <summary>What the cell shows, which keeps an id's zeros; but a date or a long number as it is, since showing loses some.</summary>
    private string TextOf(XElement cell)
    {
        var shown = cell.HasElements && cell.Name.LocalName == "table-cell" ? OpenDocumentText.ReadCell(NodesOf(cell), limits) : "";
        return cell.Attributes().Any(type => type.Name.LocalName == "value-type" && type.Value == "error") ? ""
            : cell.Value("date-value") is { } date ? date.Split('T')[0]
            : cell.Value("value") is { } number && (shown.Length == 0 || shown.Contains("E+", StringComparison.Ordinal)) ? number
            : shown;
    }
}
