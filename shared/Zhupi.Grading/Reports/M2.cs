using System.Text;
using Zhupi.Checking;
using Zhupi.Checking.Text;

namespace Zhupi.Grading.Reports;

/// <summary>Writes the M2 format of grammatical error correction: a block for each sentence, a token for each character.</summary>
internal static class M2
{
    private const string None = "-NONE-";

    public static async Task WriteAsync(ReportSource source, Stream output, CancellationToken cancellation)
    {
        await using var writer = new StreamWriter(output, leaveOpen: true);
        await foreach (var graded in source.Essays.WithCancellation(cancellation))
        {
            Write(writer, graded.Essay.Text, graded.Findings);
        }
    }

    public static void Write(TextWriter writer, string text, IReadOnlyList<Finding> findings)
    {
        // A finding may run over a line break that only wraps its sentence, and its block must hold all of it.
        var insideFindings = findings.SelectMany(finding => Enumerable.Range(finding.Offset, finding.Length).Skip(1));
        var sentences = SentenceSplitter.Split(text, wraps: [.. insideFindings]);
        var next = 0;
        for (var index = 0; index < sentences.Count; index++)
        {
            var sentence = sentences[index];
            var limit = index + 1 < sentences.Count ? sentences[index + 1].Offset : int.MaxValue;
            writer.Write($"S {Spaced(text.AsSpan(sentence.Offset, sentence.Length))}\n");
            var first = next;
            for (; next < findings.Count && findings[next].Offset < limit; next++)
            {
                var finding = findings[next];
                var start = CountTokens(text.AsSpan(sentence.Offset..Math.Max(finding.Offset, sentence.Offset)));
                writer.Write(Annotation(start, start + CountTokens(finding.Original), CodeOf(finding), CorrectionOf(finding)));
            }

            writer.Write(next > first ? "\n" : Annotation(-1, -1, "noop", None) + "\n");
        }
    }

    private static string Annotation(int start, int end, string type, string correction) =>
        $"A {start} {end}|||{type}|||{correction}|||REQUIRED|||{None}|||0\n";

    // ERRANT's UNK marks an error that is found but not corrected.
    private static string CodeOf(Finding finding) => finding.Suggestions.Count == 0 ? "UNK" : finding.Type switch
    {
        ErrorType.Spelling => "S:SPELL",
        ErrorType.Redundant => "R",
        ErrorType.Missing => "M",
        ErrorType.Order => "W",
        _ => "S",
    };

    private static string CorrectionOf(Finding finding) =>
        Spaced(finding.Suggestions is [var fix, ..] ? fix : finding.Original) is { Length: > 0 } tokens ? tokens : None;

    private static int CountTokens(ReadOnlySpan<char> text) => Spaced(text) is { Length: > 0 } tokens ? tokens.AsSpan().Count(' ') + 1 : 0;

    private static string Spaced(ReadOnlySpan<char> text)
    {
        var tokens = new StringBuilder(2 * text.Length);
        foreach (var character in text)
        {
            if (!char.IsWhiteSpace(character) && !char.IsControl(character))
            {
                (tokens.Length > 0 && !char.IsLowSurrogate(character) ? tokens.Append(' ') : tokens).Append(character);
            }
        }

        return tokens.ToString();
    }
}
