using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using Zhupi.Checking;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Text;
using Zhupi.Grading.Essays;
using Zhupi.Grading.Intake;

namespace Zhupi.Grading.Reports;

/// <summary>Writes the reviewed essays as the marked text that training and <c>zhupi eval</c> read: a line for each sentence.</summary>
internal static class MarkedExport
{
    public static async Task WriteAsync(ReportSource source, Stream output, CancellationToken cancellation)
    {
        await foreach (var graded in source.Reviewed.WithCancellation(cancellation))
        {
            foreach (var row in RowsOf(graded))
            {
                output.Write(JsonSerializer.SerializeToUtf8Bytes(row, ReportJson.Options));
                output.WriteByte((byte)'\n');
            }
        }
    }

    private static IEnumerable<object> RowsOf(GradedEssay graded)
    {
        var (essay, text) = (graded.Essay, graded.Essay.Text);
        var script = CheckerModel.Default.Folder.Part<CharacterTable>().ScriptOf(text);

        // Training knows an essay by its rows' ids up to the first long number. This one names no learner, and is the same in any export.
        var number = BinaryPrimitives.ReadUInt64BigEndian(SHA256.HashData(Encoding.UTF8.GetBytes(text)));
        return Passages(text, graded.Findings).Select((passage, index) => new
        {
            Id = $"essay-{number:D20}-{index + 1}",
            Script = script.ToId(),
            Level = essay.Level == Essay.Unknown ? null : essay.Level,
            L1 = essay.L1 == Essay.Unknown ? null : essay.L1,
            Text = text[passage.Start..passage.End],
            Edits = passage.Marks.Select(mark => new
            {
                Type = CodeOf(mark.Type),
                Start = CodePoints(text[passage.Start..mark.Offset]),
                End = CodePoints(text[passage.Start..(mark.Offset + mark.Length)]),
                Fix = mark.Suggestions is [var fix, ..] ? fix : null,
            }),
        });
    }

    /// <summary>The sentences, each widened to hold its marks. Those that one mark runs through stay together.</summary>
    private static IEnumerable<(int Start, int End, List<Finding> Marks)> Passages(string text, IReadOnlyList<Finding> marks)
    {
        var sentences = SentenceSplitter.Split(text) is [_, ..] some ? some : [new TextSpan(0, text.Length)];
        var (start, limit) = (sentences[0].Offset, 0);
        foreach (var (index, sentence) in sentences.Index())
        {
            var next = index + 1 < sentences.Count ? sentences[index + 1].Offset : int.MaxValue;
            if (marks.Any(mark => mark.Offset < next && next < mark.Offset + mark.Length))
            {
                continue;
            }

            var own = marks.Where(mark => mark.Offset >= limit && mark.Offset < next).ToList();
            yield return (
                own.Select(mark => mark.Offset).Append(start).Min(),
                own.Select(mark => mark.Offset + mark.Length).Append(sentence.Offset + sentence.Length).Max(),
                own);
            start = limit = next;
        }
    }

    private static string CodeOf(ErrorType type) => type switch
    {
        ErrorType.Spelling => "spelling",
        ErrorType.Redundant => "R",
        ErrorType.Missing => "M",
        ErrorType.Order => "W",
        _ => "S",
    };

    private static int CodePoints(string text) => text.EnumerateRunes().Count();
}
