using System.Text;
using System.Text.RegularExpressions;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Content;
using Zhupi.Checking.Text;
using Zhupi.Grading.Intake.Archives;
using Zhupi.Grading.Intake.Values;
using Zhupi.Grading.Localization;

namespace Zhupi.Grading.Intake.Documents;

/// <summary>Reads a PDF as one essay. A PDF knows only where its characters stand, so its paragraphs are put together again.</summary>
internal static partial class PdfText
{
    private const int MostPages = 200;

    private static readonly Dictionary<char, char> CharacterOfRadical =
        NameList.Read("radicals.txt").SelectMany(pairs => pairs).ToDictionary(pair => pair[0], pair => pair[1]);

    /// <param name="unpacked">Is told the size of each stream before it is unpacked.</param>
    public static RawEssay Read(Stream content, Limits limits, Action<long> unpacked)
    {
        using var document = Open(content, new MeteredPdfFilters(limits, unpacked));
        var pages = FormatLibrary.Call(() => document.NumberOfPages);
        if (pages > MostPages)
        {
            throw new UnreadableFileException(Message.Of("limit.pages", MostPages));
        }

        var (lines, scanned, characters) = (new List<Line>(), new List<int>(), 0);
        for (var number = 1; number <= pages && characters <= limits.RowCharacters; number++)
        {
            var page = FormatLibrary.Call(() => document.GetPage(number));
            var onPage = WithoutPageNumber(LinesOf(page));
            lines.AddRange(onPage);
            characters += onPage.Sum(line => line.Text.Length);
            if (!onPage.Exists(line => Han.Any(line.Text)) && FormatLibrary.Call(() => page.NumberOfImages) > 0)
            {
                scanned.Add(number);
            }
        }

        var essay = new RawEssay(row: 1) { [Field.Text] = Paragraphs(lines) };
        if (!Han.Any(essay[Field.Text]))
        {
            var isScan = scanned.Count > 0 || lines.Count == 0;
            throw new UnreadableFileException(isScan ? Message.Of("pdf.scanned") : Message.Of("pdf.noChinese"));
        }

        essay.Cautions.AddRange(scanned.Count > 0 ? [Message.Of("pdf.scannedPages", string.Join(", ", scanned))] : []);
        return essay;
    }

    private static PdfDocument Open(Stream content, MeteredPdfFilters filters)
    {
        var view = new MeteredStream(content, long.MaxValue, UnreadableFileException.Damaged);
        try
        {
            return FormatLibrary.Call(() => PdfDocument.Open(view, new ParsingOptions { FilterProvider = filters }));
        }
        catch (UnreadableFileException error) when (error.Explanation == UnreadableFileException.Damage)
        {
            throw new UnreadableFileException(Message.Of("pdf.damaged"), error);
        }
    }

    /// <summary>In the order in which they are drawn, which is the order of writing in what a word processor saves.</summary>
    private static List<Line> LinesOf(Page page)
    {
        var letters = page.Letters.Where(letter => letter.Value.Length > 0).ToList();
        var usualSize = letters.Where(letter => Han.Any(letter.Value)).Select(letter => letter.PointSize).Order().ToList() is [_, ..] sizes
            ? sizes[sizes.Count / 2]
            : 0;
        List<List<Letter>> lines = [];

        // Small letters that are not Chinese are pinyin guides or the marks of footnotes.
        foreach (var letter in letters.Where(letter => letter.PointSize >= 0.65 * usualSize || Han.Any(letter.Value)))
        {
            var last = lines.LastOrDefault()?[^1];
            if (last is null || Math.Abs(letter.StartBaseLine.Y - last.StartBaseLine.Y) > letter.PointSize / 2)
            {
                lines.Add([letter]);
            }
            else if (letter.Value != last.Value || Math.Abs(letter.StartBaseLine.X - last.StartBaseLine.X) > letter.Width / 4)
            {
                // Otherwise it is the same letter, drawn twice to look bold.
                lines[^1].Add(letter);
            }
        }

        return lines.Select(line => Line.Of(line, page.Width)).Where(line => line.Text.Length > 0).ToList();
    }

    private static List<Line> WithoutPageNumber(List<Line> lines) =>
        [.. lines.Where((line, index) => !((index == 0 || index == lines.Count - 1) && PageNumber().IsMatch(line.Text)))];

    private static string Paragraphs(List<Line> lines)
    {
        // In vertical text each character has a baseline of its own.
        if (lines.Count > 1 && lines.Average(line => line.Text.Length) < 1.5)
        {
            return string.Concat(lines.Select(line => line.Text));
        }

        var (left, right) = lines.Count == 0 ? (0, 0) : (lines.Min(line => line.Left), lines.Max(line => line.Right));
        var text = new StringBuilder(lines.FirstOrDefault()?.Text);
        foreach (var (line, next) in lines.Zip(lines.Skip(1)))
        {
            // A line that reaches the margin goes on in the next, unless that is indented. Where no line is long, none shows the margin.
            var isFull = line.Right > right - (2.5 * line.Size)
                && (right > 0.7 * line.PageWidth || (line.Text.Length >= 15 && !SentenceEnd().IsMatch(line.Text)));
            var isWrapped = isFull && (next.Left < left + (0.8 * next.Size) || !SentenceEnd().IsMatch(line.Text));
            text.Append(!isWrapped ? "\n" : char.IsAscii(line.Text[^1]) && char.IsAsciiLetter(next.Text[0]) ? " " : "").Append(next.Text);
        }

        return text.ToString();
    }

    [GeneratedRegex(@"^[-–— ]*((page|第) ?)?[0-9]+( ?(/|of) ?[0-9]+)?( ?[页頁].{0,10})?[-–— ]*$", RegexOptions.IgnoreCase)]
    private static partial Regex PageNumber();

    [GeneratedRegex("[。！？!?：:.…][”」』）)]?$")]
    private static partial Regex SentenceEnd();

    private sealed record Line(string Text, double Left, double Right, double Size, double PageWidth)
    {
        public static Line Of(List<Letter> letters, double pageWidth)
        {
            var text = new StringBuilder(letters[0].Value);
            foreach (var (before, letter) in letters.Zip(letters.Skip(1)))
            {
                // Some programs leave a gap between words, and draw no space.
                var isGap = letter.StartBaseLine.X - before.EndBaseLine.X > letter.PointSize / 5;
                text.Append(isGap && char.IsAsciiLetter(text[^1]) && char.IsAsciiLetter(letter.Value[0]) ? " " : "").Append(letter.Value);
            }

            var first = letters.Find(letter => !string.IsNullOrWhiteSpace(letter.Value)) ?? letters[0];
            return new(
                string.Concat(text.ToString().Trim().Select(character => CharacterOfRadical.GetValueOrDefault(character, character))),
                first.StartBaseLine.X,
                letters.Max(letter => letter.EndBaseLine.X),
                first.PointSize,
                pageWidth);
        }
    }
}
