using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using Zhupi.Grading.Intake.Archives;
using Zhupi.Grading.Localization;

namespace Zhupi.Grading.Intake.Documents;

/// <summary>Gathers the paragraphs of an .odt document, or of a cell of an .ods sheet, without notes, comments or pinyin guides.</summary>
internal sealed partial class OpenDocumentText
{
    private const int MostSpaces = 1_000;

    private readonly StringBuilder text = new();
    private int openParagraphs;
    private int cellStart;
    private bool hasTrackedChanges;
    private bool hasPictures;

    private OpenDocumentText()
    {
    }

    public static RawEssay ReadEssay(IEnumerable<XmlReader> nodes, Limits limits)
    {
        var document = Gather(nodes, limits);
        var essay = new RawEssay(row: 1) { [Field.Text] = document.text.ToString().TrimEnd('\n') };
        essay.Cautions.AddRange(document.hasTrackedChanges ? [Message.Of("document.trackedChanges")] : []);
        essay.Fault = document.hasPictures && string.IsNullOrWhiteSpace(essay[Field.Text]) ? Message.Of("document.onlyPictures") : null;
        return essay;
    }

    public static string ReadCell(IEnumerable<XmlReader> nodes, Limits limits) => Gather(nodes, limits).text.ToString().TrimEnd('\n');

    private static OpenDocumentText Gather(IEnumerable<XmlReader> nodes, Limits limits)
    {
        var document = new OpenDocumentText();
        foreach (var node in nodes.TakeWhile(_ => document.text.Length <= limits.RowCharacters))
        {
            document.Take(node);
        }

        return document;
    }

    private void Take(XmlReader node)
    {
        if (node.NodeType is XmlNodeType.Text or XmlNodeType.CDATA or XmlNodeType.Whitespace or XmlNodeType.SignificantWhitespace)
        {
            text.Append(openParagraphs > 0 ? Spaces().Replace(FormatLibrary.Call(() => node.Value), " ") : "");
            return;
        }

        var (name, isEnd) = (node.LocalName, node.NodeType == XmlNodeType.EndElement || node.IsEmptyElement);
        if (node.NodeType == XmlNodeType.Element)
        {
            Open(node);
        }

        if (isEnd && name is "p" or "h")
        {
            openParagraphs--;
            text.Append('\n');
        }
        else if (isEnd && name == "table-cell" && text.Length - cellStart is 1 or 2 && text[^1] == '\n')
        {
            // On squared paper each cell holds one character, and ends no line.
            text.Length--;
        }
    }

    private void Open(XmlReader node)
    {
        switch (node.LocalName)
        {
            case "p" or "h":
                openParagraphs++;
                break;
            case "s":
                var stated = int.TryParse(node.Load().Value("c"), CultureInfo.InvariantCulture, out var spaces);
                text.Append(' ', stated ? Math.Clamp(spaces, 1, MostSpaces) : 1);
                break;
            case "tab":
                text.Append('\t');
                break;
            case "line-break":
                text.Append('\n');
                break;
            case "table-cell":
                cellStart = text.Length;
                break;
            case "image":
                hasPictures = true;
                node.Load();
                break;
            case "tracked-changes":
                hasTrackedChanges |= node.Load().HasElements;
                break;

            // Readings, comments, footnotes, and what describes a picture.
            case "ruby-text" or "annotation" or "note" or "title" or "desc":
                node.Load();
                break;
        }
    }

    [GeneratedRegex(@"[ \t\r\n]+")]
    private static partial Regex Spaces();
}
