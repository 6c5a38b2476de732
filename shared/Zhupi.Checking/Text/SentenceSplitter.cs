using System.Buffers;
using System.Text;

namespace Zhupi.Checking.Text;

/// <summary>Cuts Chinese text into sentences. Spaces, zero-width characters and pinyin in brackets never change where it cuts.</summary>
public static class SentenceSplitter
{
    /// <summary>A stretch of more visible characters than this is cut at its last pause.</summary>
    internal const int LongestSentence = 120;

    private static readonly SearchValues<char> Stops = SearchValues.Create("。｡！!？?");
    private static readonly SearchValues<char> Dots = SearchValues.Create(".．…⋯");
    private static readonly SearchValues<char> Closers = SearchValues.Create("」』”’）)】》〉］]｣〕");
    private static readonly SearchValues<char> Pauses = SearchValues.Create("，,；;、､：:");

    /// <summary>The sentences in order, without the space round them. A stretch with no letter or digit is no sentence.</summary>
    public static IReadOnlyList<TextSpan> Split(string text) => Split(text, wraps: []);

    /// <param name="wraps">The offsets of the lines that go on from the line before. Any other line break ends a sentence.</param>
    internal static IReadOnlyList<TextSpan> Split(string text, HashSet<int> wraps)
    {
        ArgumentNullException.ThrowIfNull(text);
        var (sentences, paragraph, offsets) = (new List<TextSpan>(), new StringBuilder(), new List<int>());
        foreach (var line in VisibleText.Lines(text))
        {
            if (!wraps.Contains(line.Offsets[0]))
            {
                SplitParagraph(text, paragraph.ToString(), offsets, sentences);
                paragraph.Clear();
                offsets.Clear();
            }

            paragraph.Append(line.Text);
            offsets.AddRange(line.Offsets);
        }

        SplitParagraph(text, paragraph.ToString(), offsets, sentences);
        return sentences;
    }

    private static void SplitParagraph(string text, string paragraph, List<int> offsets, List<TextSpan> sentences)
    {
        var quotesBefore = 0;
        for (var start = 0; start < paragraph.Length;)
        {
            var sentence = paragraph.AsSpan(start, SentenceLength(paragraph.AsSpan(start), quotesBefore));
            if (HasLetterOrDigit(sentence))
            {
                var last = offsets[start + sentence.Length - 1];
                sentences.Add(new TextSpan(offsets[start], last + (char.IsSurrogatePair(text, last) ? 2 : 1) - offsets[start]));
            }

            quotesBefore += sentence.Count('"');
            start += sentence.Length;
        }
    }

    private static int SentenceLength(ReadOnlySpan<char> rest, int quotesBefore)
    {
        var window = rest[..Math.Min(rest.Length, LongestSentence)];
        for (var at = 0; at < window.Length; at++)
        {
            if (!IsMark(window[at]))
            {
                continue;
            }

            var marksEnd = at;
            while (marksEnd < window.Length && IsMark(window[marksEnd]))
            {
                marksEnd++;
            }

            var end = marksEnd;
            while (end < window.Length && Closes(window, end, quotesBefore))
            {
                end++;
            }

            if (EndsSentence(rest, at, marksEnd, end))
            {
                return end;
            }

            at = end - 1;
        }

        if (window.Length == rest.Length)
        {
            return rest.Length;
        }

        var pause = window.LastIndexOfAny(Pauses);
        return pause > 0 ? pause + 1 : window.Length - (char.IsHighSurrogate(window[^1]) ? 1 : 0);
    }

    private static bool IsMark(char character) => Stops.Contains(character) || Dots.Contains(character);

    // A straight quote closes only when one is open.
    private static bool Closes(ReadOnlySpan<char> text, int at, int quotesBefore) =>
        Closers.Contains(text[at]) || (text[at] == '"' && (quotesBefore + text[..at].Count('"')) % 2 == 1);

    private static bool EndsSentence(ReadOnlySpan<char> text, int marksStart, int marksEnd, int end)
    {
        var marks = text[marksStart..marksEnd];
        var closed = end > marksEnd;
        var next = end < text.Length ? text[end] : '\0';
        if (closed && (Pauses.Contains(next) || IsMark(next) || next == '的'))
        {
            return false; // The quotation is a part of a longer sentence: 「加油！」的聲音
        }

        if (closed || marks.ContainsAny(Stops))
        {
            return true;
        }

        if (marks is not ("." or "．") || marksStart == 0)
        {
            return false; // An ellipsis is a hesitation unless something closes it.
        }

        // Not in 3.5, www.example.org or a list's "1."
        var before = text[marksStart - 1];
        var numbersAnItem = marksStart <= 2 && char.IsDigit(before) && char.IsDigit(text[0]);
        return !numbersAnItem && (Han.Is(before) || !char.IsLetterOrDigit(next) || Han.Is(next));
    }

    private static bool HasLetterOrDigit(ReadOnlySpan<char> text)
    {
        foreach (var rune in text.EnumerateRunes())
        {
            if (Rune.IsLetterOrDigit(rune))
            {
                return true;
            }
        }

        return false;
    }
}
