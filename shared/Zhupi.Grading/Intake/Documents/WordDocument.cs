using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using DocumentFormat.OpenXml.Packaging;
using Zhupi.Grading.Intake.Archives;
using Zhupi.Grading.Localization;

namespace Zhupi.Grading.Intake.Documents;

/// <summary>Reads the body of a .docx as one essay, a paragraph a line, without headers, comments or pinyin guides.</summary>
internal sealed partial class WordDocument
{
    private readonly StringBuilder text = new();
    private readonly StringBuilder fieldCode = new();
    private int cellStart;
    private bool hasTrackedChanges;

    private WordDocument()
    {
    }

    public static RawEssay Read(Stream content, Limits limits)
    {
        using var package =
            OfficePackage.Open(content, WordprocessingDocument.Open, stream => WordprocessingDocument.Open(stream, isEditable: false));
        var body = FormatLibrary.Call(() => package.MainDocumentPart) ?? throw UnreadableFileException.Damaged();
        var document = new WordDocument();
        var nodes = XmlPart.Nodes(body, limits);
        foreach (var node in nodes.TakeWhile(_ => document.text.Length + document.fieldCode.Length <= limits.RowCharacters))
        {
            document.Take(node);
        }

        var essay = new RawEssay(row: 1) { [Field.Text] = document.text.ToString().TrimEnd('\n') };
        if (document.hasTrackedChanges)
        {
            essay.Cautions.Add(Message.Of("document.trackedChanges"));
        }

        if (string.IsNullOrWhiteSpace(essay[Field.Text]) && FormatLibrary.Call(() => body.ImageParts.Any()))
        {
            essay.Fault = Message.Of("document.onlyPictures");
        }

        return essay;
    }

    private void Take(XmlReader node)
    {
        var isEnd = node.NodeType == XmlNodeType.EndElement || node.IsEmptyElement;
        if (isEnd && node.LocalName == "p")
        {
            text.Append('\n');
        }
        else if (isEnd && node.LocalName == "tc" && text.Length - cellStart is 1 or 2)
        {
            // On squared paper each cell holds one character, and ends no line.
            text.Length -= text[^1] == '\n' ? 1 : 0;
        }
        else if (node.NodeType == XmlNodeType.Element)
        {
            Open(node);
        }
    }

    private void Open(XmlReader node)
    {
        hasTrackedChanges |= node.LocalName is "ins" or "del" or "moveFrom";
        switch (node.LocalName)
        {
            case "t":
                text.Append(node.Load().OwnText());
                break;
            case "tab":
                text.Append('\t');
                break;
            case "br" or "cr":
                text.Append('\n');
                break;
            case "noBreakHyphen":
                text.Append('-');
                break;
            case "tc":
                cellStart = text.Length;
                break;
            case "instrText":
                fieldCode.Append(node.Load().OwnText());
                break;
            case "fldChar":
                text.Append(PhoneticGuide().Match(fieldCode.ToString()).Groups[1].Value);
                fieldCode.Clear();
                break;

            // Deleted text, readings, a text box's second copy for old readers, and tab stops.
            case "del" or "moveFrom" or "rt" or "Fallback" or "pPr":
                node.Load();
                break;
        }
    }

    /// <summary>Word's other way to put pinyin over a character, which keeps the character only in a field's code.</summary>
    [GeneratedRegex(@"\\o(?:\\a[a-z])?\(\\s\\up ?[0-9]+\([^()]*\)[,;]([^()]*)\)")]
    private static partial Regex PhoneticGuide();
}
