using System.Text;
using System.Text.RegularExpressions;
using AngleSharp.Dom;
using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;
using Zhupi.Grading.Intake.Tables;
using Zhupi.Grading.Localization;

namespace Zhupi.Grading.Intake.Documents;

/// <summary>A web page, as the text that a browser would show or as its tables. Nothing is run and nothing is fetched.</summary>
internal sealed partial class HtmlPage : IDisposable
{
    /// <summary>The parser's time grows with the square of the depth, and this class's walk is recursive.</summary>
    private const int MostDepth = 300;

    private static readonly HashSet<string> Unseen =
        ["head", "script", "style", "template", "noscript", "rt", "rp", "del", "svg", "iframe", "object", "select", "button"];

    private static readonly HashSet<string> Blocks =
    [
        "p", "div", "li", "dt", "dd", "h1", "h2", "h3", "h4", "h5", "h6", "blockquote", "pre", "section", "article", "header", "footer",
        "table", "tr", "td", "th", "hr",
    ];

    private readonly IHtmlDocument document;

    public HtmlPage(string html)
    {
        var depth = 0;
        foreach (var tag in NestingTag().EnumerateMatches(html))
        {
            depth = Math.Max(depth + (html[tag.Index + 1] switch { '/' => -1, '!' => 0, _ => 1 }), 0);
            if (depth > MostDepth)
            {
                throw UnreadableFileException.Damaged();
            }
        }

        document = FormatLibrary.Call(() => new HtmlParser().ParseDocument(html));
    }

    /// <summary>The rows of each table.</summary>
    public List<List<Row>> Tables => [.. document.All.OfType<IHtmlTableElement>().Select(RowsOf).Where(rows => rows.Count > 0)];

    /// <summary>Whether the text begins as HTML does, whatever its file is called.</summary>
    public static bool BeginsAsHtml(string head) => HtmlStart().IsMatch(head);

    /// <summary>Whether it begins as some other markup does: XML, or a page that was saved as one file.</summary>
    public static bool BeginsAsMarkup(string head) => MarkupStart().IsMatch(head);

    /// <summary>The text of what may be HTML or plain text, as an editor's field holds it.</summary>
    public static string TextOf(string field)
    {
        if (!AnyTag().IsMatch(field))
        {
            return field;
        }

        using var page = new HtmlPage(field);
        return page.ToEssay()[Field.Text];
    }

    public RawEssay ToEssay()
    {
        // Canvas heads the page with "assignment: learner", which the learner did not write.
        if (document.Body?.FirstElementChild is { LocalName: "h1" } heading && heading.ChildElementCount == 0
            && heading.TextContent.Trim() == document.Title && document.Title.Contains(": ", StringComparison.Ordinal))
        {
            heading.Remove();
        }

        var essay = new RawEssay(row: 1) { [Field.Text] = document.Body is null ? "" : VisibleText(document.Body) };
        if (string.IsNullOrWhiteSpace(essay[Field.Text]) && document.Images.Length > 0)
        {
            essay.Fault = Message.Of("document.onlyPictures");
        }

        return essay;
    }

    public void Dispose() => document.Dispose();

    private static List<Row> RowsOf(IHtmlTableElement table) =>
    [
        .. table.Rows.Select((row, index) => new Row(
            index + 1,
            [.. row.Cells.SelectMany(cell => Enumerable.Repeat("", Math.Clamp(cell.ColumnSpan, 1, 100) - 1).Prepend(VisibleText(cell)))])),
    ];

    private static string VisibleText(IElement element)
    {
        var text = new StringBuilder();
        AppendChildren(text, element, keepsSpace: false, depth: 0);
        return text.ToString().Trim('\n').TrimEnd(' ');
    }

    private static void AppendChildren(StringBuilder text, IElement parent, bool keepsSpace, int depth)
    {
        foreach (var node in depth <= MostDepth ? parent.ChildNodes : throw UnreadableFileException.Damaged())
        {
            if (node is IText { Data: var words })
            {
                var collapsed = Spaces().Replace(BreakBetweenChinese().Replace(words, ""), " ");
                text.Append(keepsSpace ? words : text.Length == 0 || text[^1] is '\n' or ' ' ? collapsed.TrimStart(' ') : collapsed);
            }
            else if (node is IElement { LocalName: "br" })
            {
                TrimSpace(text).Append('\n');
            }
            else if (node is IElement element && !Unseen.Contains(element.LocalName) && !element.HasAttribute("hidden"))
            {
                AppendElement(text, element, keepsSpace, depth + 1);
            }
        }
    }

    private static void AppendElement(StringBuilder text, IElement element, bool keepsSpace, int depth)
    {
        var style = element.GetAttribute("style")?.Replace(" ", "", StringComparison.Ordinal) ?? "";
        if (style.Contains("display:none", StringComparison.OrdinalIgnoreCase))
        {
            return;
        }

        var isBlock = Blocks.Contains(element.LocalName);
        EndLine(text, isBlock);
        keepsSpace |= element.LocalName == "pre" || style.Contains("white-space:pre", StringComparison.OrdinalIgnoreCase);
        AppendChildren(text, element, keepsSpace, depth);
        EndLine(text, isBlock);
    }

    private static void EndLine(StringBuilder text, bool isBlock)
    {
        if (isBlock && TrimSpace(text).Length > 0 && text[^1] != '\n')
        {
            text.Append('\n');
        }
    }

    private static StringBuilder TrimSpace(StringBuilder text) =>
        text.Length > 0 && text[^1] == ' ' ? text.Remove(text.Length - 1, 1) : text;

    [GeneratedRegex(@"^\s*(<\?xml[^>]*>\s*)?(<!--.*?-->\s*)?<(!doctype\s+html|html|head|body|meta|table)\b", RegexOptions.IgnoreCase)]
    private static partial Regex HtmlStart();

    [GeneratedRegex(@"^\s*(<(\?xml|!doctype)\b|MIME-Version:)", RegexOptions.IgnoreCase)]
    private static partial Regex MarkupStart();

    [GeneratedRegex(@"</(p|div|span)>|<br\b", RegexOptions.IgnoreCase)]
    private static partial Regex AnyTag();

    /// <summary>Any tag but those that are never closed, or need not be; or a whole comment, in which Word puts hundreds.</summary>
    [GeneratedRegex(
        @"<!(?=--).*?(--!?>|$)|</?(?!(br|hr|img|meta|link|input|col|wbr|p|li|dt|dd|tr|td|th|option|rt|rp|path)\b)[a-z]",
        RegexOptions.IgnoreCase | RegexOptions.Singleline)]
    private static partial Regex NestingTag();

    /// <summary>Where the source was wrapped, which between Chinese characters is no space.</summary>
    [GeneratedRegex(@"(?<=[\u3000-\u9FFF\uFF00-\uFFEF])[ \t]*\n[ \t\n]*(?=[\u3000-\u9FFF\uFF00-\uFFEF])")]
    private static partial Regex BreakBetweenChinese();

    [GeneratedRegex(@"[ \t\r\n\f]+")]
    private static partial Regex Spaces();
}
