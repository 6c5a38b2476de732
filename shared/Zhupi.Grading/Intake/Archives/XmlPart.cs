using System.Xml;
using System.Xml.Linq;
using DocumentFormat.OpenXml.Packaging;

namespace Zhupi.Grading.Intake.Archives;

/// <summary>Streams a part of a workbook or document. It goes by local names, so Strict Open XML reads like any other.</summary>
internal static class XmlPart
{
    private const int MostDepth = 200;
    private const int MostBytesPerCharacter = 4;

    private static readonly XmlReaderSettings Settings = new() { CheckCharacters = false, DtdProcessing = DtdProcessing.Prohibit };

    /// <summary>Stops at every node. If a caller reads on, the next stop is the node after the one that it reached.</summary>
    public static IEnumerable<XmlReader> Nodes(OpenXmlPart part, Limits limits) =>
        Nodes(() => part.GetStream(FileMode.Open, FileAccess.Read), limits);

    /// <inheritdoc cref="Nodes(OpenXmlPart, Limits)"/>
    public static IEnumerable<XmlReader> Nodes(Func<Stream> open, Limits limits)
    {
        using var content = FormatLibrary.Call(open);
        using var meter = new MeteredStream(
            content, (long)limits.RowCharacters * MostBytesPerCharacter, () => new UnreadableFileException(limits.RowTooLong));
        using var reader = FormatLibrary.Call(() => XmlReader.Create(meter, Settings));
        Func<bool> read = reader.Read;
        while (FormatLibrary.Call(read))
        {
            meter.RenewAllowance();
            yield return reader.Depth <= MostDepth ? reader : throw UnreadableFileException.Damaged();
        }
    }

    public static IEnumerable<XElement> Elements(OpenXmlPart? part, string name, Limits limits) =>
        (part is null ? [] : Nodes(part, limits)).Where(node => node.Opens(name)).Select(Load);

    public static bool Opens(this XmlReader node, string name) => node.NodeType == XmlNodeType.Element && node.LocalName == name;

    public static IEnumerable<XElement> Children(this XElement element, string name) =>
        element.Elements().Where(child => child.Name.LocalName == name);

    public static string? Value(this XElement element, string attribute) =>
        element.Attributes().FirstOrDefault(candidate => candidate.Name.LocalName == attribute)?.Value;

    public static string OwnText(this XElement element) => string.Concat(element.Nodes().OfType<XText>().Select(text => text.Value));

    /// <summary>Leaves the reader at the element's end.</summary>
    public static XElement Load(this XmlReader node) => FormatLibrary.Call(() =>
    {
        using var subtree = node.ReadSubtree();
        return XElement.Load(subtree, LoadOptions.PreserveWhitespace);
    });
}
