using Zhupi.Grading.Essays;
using Zhupi.Grading.Intake;
using Zhupi.Pipeline.Storage;

namespace Zhupi.Pipeline.Chunks;

/// <summary>The rows that were not graded, and what was amiss in those that were, in the batch's order.</summary>
internal sealed record Remarks(List<Rejection> Rejected, List<Warning> Warnings)
{
    public void Add(Remarks later)
    {
        Rejected.AddRange(later.Rejected);
        Warnings.AddRange(later.Warnings);
    }
}

/// <summary>The result of a chunk. It is stored as lines: the remarks, and then an essay a line.</summary>
internal sealed record GradedChunk(IEnumerable<GradedEssay> Essays, Remarks Remarks)
{
    public BinaryData ToLines()
    {
        var lines = new MemoryStream();
        lines.Write(StoredJson.Write(Remarks));
        lines.WriteByte((byte)'\n');
        StoredEssay.WriteLines(lines, Essays);
        return new BinaryData(lines.GetBuffer().AsMemory(0, (int)lines.Length));
    }

    /// <exception cref="InvalidDataException">It is damaged, or of a newer format.</exception>
    public static GradedChunk FromLines(ReadOnlyMemory<byte> lines)
    {
        var essays = lines.Span.IndexOf((byte)'\n') + 1;
        return new(StoredEssay.ReadLines(lines[essays..]), StoredJson.Read<Remarks>(lines.Span[..essays]));
    }

    /// <summary>The essays of a stored result, still unread.</summary>
    public static IEnumerable<ReadOnlyMemory<byte>> EssayLines(ReadOnlyMemory<byte> lines) => StoredEssay.SplitLines(lines).Skip(1);
}
