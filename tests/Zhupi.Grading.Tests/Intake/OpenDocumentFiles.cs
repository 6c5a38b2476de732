using System.Security;

namespace Zhupi.Grading.Tests.Intake;

/// <summary>Writes .odt and .ods files from the XML that LibreOffice puts in them.</summary>
internal static class OpenDocumentFiles
{
    public static string Paragraphs(string text) => string.Concat(text.Split('\n').Select(line =>
        $"<text:p>{SecurityElement.Escape(line).Replace(" ", "<text:s/>").Replace("\t", "<text:tab/>")}</text:p>"));

    public static string Cell(string text) => $"<table:table-cell>{Paragraphs(text)}</table:table-cell>";

    public static string Rows(params IEnumerable<string>[] rows) =>
        string.Concat(rows.Select(row => $"<table:table-row>{string.Concat(row.Select(Cell))}</table:table-row>"));

    public static byte[] Odt(string body, string manifest = "") => Package("text", body, manifest);

    /// <param name="sheets">One named “old” is hidden.</param>
    public static byte[] Ods(params (string Name, string Xml)[] sheets) => Package("spreadsheet", string.Concat(sheets.Select(sheet =>
        $"<table:table table:name='{sheet.Name}' table:style-name='{sheet.Name}'>{sheet.Xml}</table:table>")));

    private static byte[] Package(string kind, string body, string manifest = "")
    {
        var namespaces = new[] { "office", "text", "table", "style" }
            .Select(name => $"xmlns:{name}='urn:oasis:names:tc:opendocument:xmlns:{name}:1.0'");
        return Batch.Zip(
            ("mimetype", $"application/vnd.oasis.opendocument.{kind}"),
            ("META-INF/manifest.xml", $"<manifest>{manifest}</manifest>"),
            ("content.xml", $"""
                <office:document-content {string.Join(' ', namespaces)}>
                <office:automatic-styles>
                <style:style style:name='old'><style:table-properties table:display='false'/></style:style>
                </office:automatic-styles>
                <office:body><office:{kind}>{body}</office:{kind}></office:body>
                </office:document-content>
                """));
    }
}
