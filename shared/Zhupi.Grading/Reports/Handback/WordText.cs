using System.Text.RegularExpressions;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Wordprocessing;

namespace Zhupi.Grading.Reports.Handback;

/// <summary>Puts any text into Word's runs, so that every character can be read back.</summary>
internal static partial class WordText
{
    /// <summary>A paragraph for each line.</summary>
    public static IEnumerable<Paragraph> Paragraphs(string text, string style, bool isChinese) =>
        Lines(text).Select(line => Paragraph(style, Runs(line, isChinese)));

    public static Paragraph Paragraph(string style, params IEnumerable<OpenXmlElement> content) =>
        new([new ParagraphProperties { ParagraphStyleId = new() { Val = style } }, .. content]);

    /// <summary>Each but the last ends in its line feed.</summary>
    public static string[] Lines(string text) => AfterLineFeed().Split(text);

    /// <param name="line">One of <see cref="Lines"/>. Its line feed is left to the paragraph.</param>
    /// <param name="isChinese">Whether quotation marks and the like, which both kinds of font have, come from the Chinese one.</param>
    public static IEnumerable<Run> Runs(string line, bool isChinese, string? style = null, bool isDeleted = false) =>
        Special().Split(line).Where(piece => piece is not ("" or "\n")).Select(piece =>
        {
            var content = ElementOf(piece, isDeleted);
            var properties = new RunProperties
            {
                RunStyle = style is null ? null : new() { Val = style },
                RunFonts = isChinese ? new() { Hint = FontTypeHintValues.EastAsia } : null,
                Vanish = content is SymbolChar ? new() : null,
            };
            return new Run(properties, content);
        });

    private static OpenXmlElement ElementOf(string piece, bool isDeleted) => piece switch
    {
        "\t" => new TabChar(),
        "\v" => new Break(),
        "\r" => new CarriageReturn(),

        // XML cannot hold a control character, and the CR of CR LF must not break the line twice. A hidden symbol names either.
        _ when Special().IsMatch(piece) => new SymbolChar { Font = "Symbol", Char = $"F0{piece[0] & 0xFF:X2}" },
        _ when isDeleted => new DeletedText(piece) { Space = SpaceProcessingModeValues.Preserve },
        _ => new Text(piece) { Space = SpaceProcessingModeValues.Preserve },
    };

    [GeneratedRegex(@"(\r\n|[\x00-\x1F\uFFFE\uFFFF])")]
    private static partial Regex Special();

    [GeneratedRegex(@"(?<=\n)")]
    private static partial Regex AfterLineFeed();
}
