using System.IO.Compression;
using System.Xml.Linq;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;

namespace Zhupi.Grading.Tests.Reports;

/// <summary>A learner's file, read from its XML as the standard says that a word processor should.</summary>
internal sealed class WordFile(byte[] content)
{
    public static readonly XNamespace W = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";

    public XElement Document => Part("document");

    public string Rejected => EssayWithout("ins");

    public string Accepted => EssayWithout("del");

    public List<string> Comments =>
        [.. Part("comments").Elements().Select(comment => string.Join('\n', comment.Elements().Select(TextOf)))];

    /// <summary>Every paragraph outside the essays.</summary>
    public List<string> Frame => [.. Document.Descendants(W + "p").Where(paragraph => !IsEssay(paragraph)).Select(TextOf)];

    public static Dictionary<string, WordFile> AllIn(byte[] zip)
    {
        using var archive = new ZipArchive(new MemoryStream(zip));
        return archive.Entries.ToDictionary(entry => entry.FullName, entry =>
        {
            using var content = new MemoryStream();
            entry.Open().CopyTo(content);
            return new WordFile(content.ToArray());
        });
    }

    public XElement Part(string name)
    {
        using var package = new ZipArchive(new MemoryStream(content));
        return XElement.Load(package.GetEntry($"word/{name}.xml")!.Open(), LoadOptions.PreserveWhitespace);
    }

    public void AssertValid()
    {
        using var package = WordprocessingDocument.Open(new MemoryStream(content), isEditable: false);
        Assert.Empty(new OpenXmlValidator(FileFormatVersions.Microsoft365).Validate(package).Select(error => error.Description));
    }

    private string EssayWithout(string change)
    {
        var paragraphs = Document.Descendants(W + "p").Where(IsEssay).ToList();
        return string.Concat(paragraphs.Select(paragraph =>
        {
            var keepsEnd = !paragraph.Element(W + "pPr")!.Descendants(W + change).Any();
            paragraph.Elements(W + change).Remove();
            return TextOf(paragraph) + (keepsEnd ? "\n" : "");
        }))[..^1];
    }

    private static bool IsEssay(XElement paragraph) =>
        paragraph.Descendants(W + "pStyle").Single().Attribute(W + "val")!.Value.StartsWith("Essay", StringComparison.Ordinal);

    private static string TextOf(XElement paragraph) => string.Concat(paragraph.Descendants().Select(node => node.Name.LocalName switch
    {
        "t" or "delText" => (string?)node.Attribute(XNamespace.Xml + "space") == "preserve" ? node.Value : node.Value.Trim(),
        "tab" => "\t",
        "br" => "\v",
        "cr" => "\r",
        "sym" => $"{(char)(sbyte)Convert.FromHexString(node.Attribute(W + "char")!.Value)[1]}",
        _ => "",
    }));
}
