using System.Collections.Concurrent;
using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;
using SharpCompress.Readers.Zip;
using SpreadCheetah;

namespace Zhupi.Grading.Reports.Sheets;

/// <summary>
/// Makes a workbook print sensibly: sideways, fitted to the page's width, with the headings and the key columns on every page.
/// SpreadCheetah cannot say any of that, so it is added to its file on the way out.
/// </summary>
internal sealed class PrintSetup
{
    /// <summary>In Latin letters. More on one page would be too small to read.</summary>
    private const int WidestPage = 210;

    private static readonly XNamespace Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

    // Written by the draft's thread, each before the part of the draft that needs it.
    private readonly ConcurrentQueue<Sheet> sheets = [];
    private readonly ConcurrentQueue<int> rowCounts = [];

    public void StartSheet(Sheet sheet) => sheets.Enqueue(sheet);

    public void EndSheet(int rows) => rowCounts.Enqueue(rows);

    /// <param name="draft">Read once from its start, which .NET's own zip reader cannot do.</param>
    public void Copy(Stream draft, Stream output)
    {
        using var source = ZipReader.OpenReader(draft);
        using var target = new ZipArchive(output, ZipArchiveMode.Create, leaveOpen: true);
        for (var copied = 0; source.MoveToNextEntry();)
        {
            var path = source.Entry.Key!;
            using var from = source.OpenEntryStream();
            using var to = target.CreateEntry(path, CompressionLevel.Fastest).Open();
            if (path == $"xl/worksheets/sheet{copied + 1}.xml")
            {
                CopyWorksheet(from, to, sheets.ElementAt(copied++));
            }
            else if (path == "xl/workbook.xml")
            {
                var workbook = XDocument.Load(from);
                var names = new XElement(Main + "definedNames", sheets.Zip(rowCounts).SelectMany(PrintedRanges));
                workbook.Root!.Element(Main + "sheets")!.AddAfterSelf(names);
                workbook.Save(to, SaveOptions.DisableFormatting);
            }
            else
            {
                from.CopyTo(to);
            }
        }
    }

    private static IEnumerable<Column> Printed(Sheet sheet) => sheet.Columns.Where(column => !column.IsWholeEssay);

    private static IEnumerable<XElement> PrintedRanges((Sheet Sheet, int Rows) worksheet, int index)
    {
        var (sheet, name) = (worksheet.Sheet, $"'{worksheet.Sheet.Name}'");
        var lastPrinted = SpreadsheetUtility.GetColumnName(Printed(sheet).Count());
        var lastKey = SpreadsheetUtility.GetColumnName(sheet.KeyColumns);
        yield return Range("_xlnm.Print_Area", $"{name}!$A$1:${lastPrinted}${worksheet.Rows}");
        yield return Range("_xlnm.Print_Titles", $"{name}!$A:${lastKey},{name}!$1:$1");

        XElement Range(string kind, string cells) =>
            new(Main + "definedName", new XAttribute("name", kind), new XAttribute("localSheetId", index), cells);
    }

    private static void CopyWorksheet(Stream from, Stream to, Sheet sheet)
    {
        using var reader = XmlReader.Create(from);
        using var writer = XmlWriter.Create(to, new XmlWriterSettings { NewLineHandling = NewLineHandling.Entitize });
        reader.MoveToContent();
        writer.WriteStartElement(reader.Prefix, reader.LocalName, reader.NamespaceURI);
        writer.WriteAttributes(reader, defattr: false);
        new XElement(Main + "sheetPr", Element("pageSetUpPr", ("fitToPage", 1))).WriteTo(writer);
        for (reader.Read(); reader.Depth > 0;)
        {
            writer.WriteNode(reader, defattr: false);
        }

        var pagesWide = 1 + ((Printed(sheet).Where(column => !column.IsHidden).Sum(XlsxWriter.WidthOf) - 1) / WidestPage);
        Element("printOptions", ("gridLines", 1)).WriteTo(writer);
        Element("pageMargins", ("left", 0.4), ("right", 0.4), ("top", 0.5), ("bottom", 0.6), ("header", 0.3), ("footer", 0.3))
            .WriteTo(writer);
        Element("pageSetup", ("fitToWidth", pagesWide), ("fitToHeight", 0), ("pageOrder", "overThenDown"), ("orientation", "landscape"))
            .WriteTo(writer);

        // The sheet's name on the left, and the page's number on the right.
        new XElement(Main + "headerFooter", new XElement(Main + "oddFooter", "&L&A&R&P / &N")).WriteTo(writer);
        writer.WriteEndElement();
    }

    private static XElement Element(string name, params (string Name, object Value)[] attributes) =>
        new(Main + name, attributes.Select(attribute => new XAttribute(attribute.Name, attribute.Value)));
}
