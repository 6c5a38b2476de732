using ExcelDataReader.Exceptions;
using Zhupi.Grading.Intake.Archives;
using Zhupi.Grading.Intake.Documents;
using Zhupi.Grading.Intake.Encodings;
using Zhupi.Grading.Intake.Tables;
using Zhupi.Grading.Intake.Workbooks;
using Zhupi.Grading.Localization;

namespace Zhupi.Grading.Intake;

/// <summary>Opens a file by what it holds. Files are often misnamed, so the extension decides only what the content leaves open.</summary>
internal sealed class FileOpener(IntakeContext context)
{
    private const int SignatureBytes = 512;
    private const string ContentTypes = "[Content_Types].xml";

    private readonly Limits limits = context.Limits;
    private readonly Expansion expansion = new(context.Limits);

    /// <exception cref="UnreadableFileException">It is damaged, or of a kind that is not read.</exception>
    public FileContent Open(Stream content, string source) => content.BytesAt(0, SignatureBytes) switch
    {
        [(byte)'P', (byte)'K', 3 or 5 or 7, ..] => OpenZip(content, source),
        [0xD0, 0xCF, 0x11, 0xE0, ..] => OpenCompoundFile(content, source),
        var start when start.AsSpan().TrimStart(" \t\r\n"u8).StartsWith("%PDF-"u8) =>
            new OneEssay(PdfText.Read(content, limits, bytes => expansion.Add(source, bytes))),
        var start when ForeignFormats.OfBytes(start) is { } reason => throw new UnreadableFileException(reason),
        _ => OpenText(TextSource.Open(content, context), source),
    };

    public static string ExtensionOf(string source) => Path.GetExtension(source).ToLowerInvariant();

    /// <summary>Whether its name promises one essay.</summary>
    public static bool IsDocument(string source) =>
        ExtensionOf(source) is ".txt" or ".text" or ".md" or ".docx" or ".odt" or ".pdf" or ".html" or ".htm" or ".xhtml";

    /// <summary>The lists of a package that the Open XML SDK does not stream.</summary>
    private static bool IsLoadedWhole(string part) => part == ContentTypes || ExtensionOf(part) == ".rels";

    private FileContent OpenZip(Stream content, string source)
    {
        var zip = new Zip(content);
        expansion.Add(source, zip.ExpandedBytes);
        if (ForeignFormats.OfZip(zip) is { } reason)
        {
            throw new UnreadableFileException(reason);
        }

        if (OpenDocumentPackage.IsOne(zip))
        {
            return OpenOpenDocument(zip, source);
        }

        if (zip.Find(ContentTypes) is null)
        {
            return new FolderOfFiles(zip.Files(context)) { Resource = zip };
        }

        using (zip)
        {
            if (zip.Holds(entry => entry.Length > limits.RowCharacters && IsLoadedWhole(entry.Name)))
            {
                throw new UnreadableFileException(limits.RowTooLong);
            }

            zip.VerifyAll();
            var view = new MeteredStream(content, long.MaxValue, UnreadableFileException.Damaged);
            return zip.Holds(entry => entry.FullName.StartsWith("word/", StringComparison.Ordinal))
                ? new OneEssay(WordDocument.Read(view, limits))
                : OpenWorkbook(view, source);
        }
    }

    private FileContent OpenOpenDocument(Zip zip, string source)
    {
        zip.VerifyAll();
        FileContent content = new OpenDocumentPackage(zip, limits) switch
        {
            { IsText: false, IsSpreadsheet: false } => throw new UnreadableFileException(Message.Of("format.openDocument")),
            { IsLocked: true } => throw UnreadableFileException.Locked(),
            { IsText: true } text => new OneEssay(OpenDocumentText.ReadEssay(text.Content, limits)),
            var workbook => TablesOf(new OdsReader(workbook, context).ReadSheets(), source),
        };
        return content with { Resource = zip };
    }

    private TablesOfRows OpenWorkbook(Stream content, string source)
    {
        var workbook = new XlsxReader(content, context);
        try
        {
            return TablesOf(workbook.ReadSheets(), source) with { Resource = workbook };
        }
        catch
        {
            workbook.Dispose();
            throw;
        }
    }

    private TablesOfRows OpenCompoundFile(Stream content, string source)
    {
        try
        {
            return TablesOf(XlsReader.ReadSheets(content, context.Headers), source);
        }
        catch (UnreadableFileException error) when (error.InnerException is ExcelReaderException)
        {
            throw ForeignFormats.OfCompoundFile(ExtensionOf(source));
        }
    }

    private TablesOfRows TablesOf(List<Worksheet> sheets, string source)
    {
        var filled = sheets.FindAll(sheet => sheet.Rows.Any());
        return new(filled.ConvertAll(sheet => new Table(filled.Count > 1 ? $"{source} [{sheet.Name}]" : source, sheet.Rows, context)
        {
            SheetName = sheet.Name,
            IsHidden = sheet.IsHidden,
        }));
    }

    private FileContent OpenText(TextSource text, string source) =>
        ContentOf(text, source) with { Caution = text.Caution, IsLossy = text.Encoding.IsLossy };

    private FileContent ContentOf(TextSource text, string source)
    {
        var extension = ExtensionOf(source);
        if (extension is ".html" or ".htm" or ".xhtml" || HtmlPage.BeginsAsHtml(text.Head))
        {
            return OpenHtml(text, source);
        }

        if (HtmlPage.BeginsAsMarkup(text.Head))
        {
            throw new UnreadableFileException(Message.Of("format.markup"));
        }

        if (extension is ".json" or ".jsonl" or ".ndjson" || JsonRows.BeginsAsJson(text))
        {
            var objects = new JsonRows(context).Read(text, isNamedLines: extension is ".jsonl" or ".ndjson");
            return new TablesOfRows([new Table(source, objects, context)]);
        }

        var delimited = new DelimitedText(text, context);
        if (extension is ".csv" or ".tsv" or ".tab" or ".xls" or ".xlsx" || delimited.IsSurelyTable)
        {
            return new TablesOfRows([new Table(source, delimited.Rows, context)]);
        }

        return extension is ".txt" or ".text" or ".md" or ""
            ? new OneEssay(new RawEssay(row: 1) { [Field.Text] = text.ReadAll(limits.RowCharacters) })
            : throw new UnreadableFileException(ForeignFormats.OfText(extension));
    }

    /// <summary>A page is one essay, unless it is a table of them. School systems often export such a page under the name .xls.</summary>
    private FileContent OpenHtml(TextSource text, string source)
    {
        var html = text.ReadAll(limits.RowCharacters);
        using var page = new HtmlPage(html.Length <= limits.RowCharacters ? html : throw new UnreadableFileException(limits.RowTooLong));
        var tables = TablesOf([.. page.Tables.Select((rows, index) => new Worksheet($"{index + 1}", IsHidden: false, rows))], source);
        if (ExtensionOf(source) is ".xls" or ".xlsx" or ".csv")
        {
            return tables.Tables.Count > 0 ? tables : throw new UnreadableFileException(Message.Of("format.markup"));
        }

        return tables.Tables.Any(table => table.Header is { Recognised: > 1, Row.HasAnswer: false } && table.HasProse)
            ? tables
            : new OneEssay(page.ToEssay());
    }
}
