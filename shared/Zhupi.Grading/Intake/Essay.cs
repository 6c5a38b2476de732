using System.Security.Cryptography;
using System.Text;
using Zhupi.Grading.Localization;

namespace Zhupi.Grading.Intake;

/// <summary>What a batch yields, in its order: an essay, or a word about a row.</summary>
/// <param name="Source">The file, with the entry of a zip or the sheet of a workbook where there are several.</param>
/// <param name="Row">The number that a spreadsheet would show.</param>
internal abstract record BatchItem(string Source, int Row);

/// <summary>An essay as it was written, with its particulars in their standard forms.</summary>
internal sealed record Essay(string Source, int Row, string EssayId, string Text) : BatchItem(Source, Row)
{
    /// <summary>The learner, level or native language of an essay that states none.</summary>
    public const string Unknown = "unknown";

    public string LearnerId { get; init; } = Unknown;

    /// <summary>A1 to C2.</summary>
    public string Level { get; init; } = Unknown;

    /// <summary>The native language's English name, or the name as given if it is not a known one.</summary>
    public string L1 { get; init; } = Unknown;

    public string? Title { get; init; }

    public DateOnly? Date { get; init; }

    public string? LearnerName { get; init; }

    public string? Class { get; init; }

    /// <summary>As the teacher wrote it: 85, 8/10, A-.</summary>
    public string? TeacherScore { get; init; }
}

/// <summary>A word about a row or a file.</summary>
/// <param name="Reason">In English. It is all that early releases stored.</param>
internal abstract record Remark(string Source, int Row, string Reason) : BatchItem(Source, Row)
{
    public Message? Message { get; init; }

    /// <summary>Whose row it is about, if that is known and the row gave no essay, so that it can be erased with its learner.</summary>
    public string? Owner { get; init; }

    /// <summary>A digest, because in a row whose cells have slipped, what stands for the id may be a piece of the essay.</summary>
    public static string OwnerOf(string learnerId) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(learnerId)), 0, 8);

    public string Explain(Audience audience) => Message is { IsKnown: true } ? Message.Render(audience) : Reason;
}

/// <summary>A row that was not graded, and why.</summary>
internal sealed record Rejection(string Source, int Row, string Reason) : Remark(Source, Row, Reason)
{
    public static Rejection Of(string source, int row, Message message) => new(source, row, message.ToString()) { Message = message };
}

/// <summary>Something amiss that did not stop the grading.</summary>
internal sealed record Warning(string Source, int Row, string Reason) : Remark(Source, Row, Reason)
{
    public static Warning Of(string source, int row, Message message) => new(source, row, message.ToString()) { Message = message };
}
