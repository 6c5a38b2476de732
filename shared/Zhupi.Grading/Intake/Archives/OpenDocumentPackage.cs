using System.Text;
using System.Xml;

namespace Zhupi.Grading.Intake.Archives;

/// <summary>The zip that an .odt document or an .ods workbook is.</summary>
internal sealed class OpenDocumentPackage(Zip zip, Limits limits)
{
    private const string Manifest = "META-INF/manifest.xml";
    private const string TypePrefix = "application/vnd.oasis.opendocument.";

    public bool IsText => MediaType.StartsWith(TypePrefix + "text", StringComparison.Ordinal);

    public bool IsSpreadsheet => MediaType.StartsWith(TypePrefix + "spreadsheet", StringComparison.Ordinal);

    public bool IsLocked => Nodes(Manifest).Any(node => node.Opens("encryption-data"));

    /// <summary>Read from the file each time that it is gone through.</summary>
    public IEnumerable<XmlReader> Content => Nodes("content.xml");

    private string MediaType => field ??= zip.Find("mimetype") is { Length: < 200 } entry ? ReadAscii(new ZipEntry(entry.Name, entry)) : "";

    public static bool IsOne(Zip zip) => zip.Find(Manifest) is not null;

    private string ReadAscii(ZipEntry entry)
    {
        using var content = Zip.Extract(entry, limits);
        return Encoding.ASCII.GetString(content.BytesAt(0, (int)content.Length));
    }

    private IEnumerable<XmlReader> Nodes(string part) =>
        XmlPart.Nodes((zip.Find(part) ?? throw UnreadableFileException.Damaged()).Open, limits);
}
