using Zhupi.Grading.Intake.Values;
using Zhupi.Grading.Localization;

namespace Zhupi.Grading.Intake;

/// <summary>What a row or a file says of one essay, as it was typed.</summary>
internal sealed class RawEssay(int row)
{
    private readonly string?[] values = new string?[Fields.All.Count];

    public int Row => row;

    /// <summary>Why the row cannot be trusted at all.</summary>
    public Message? Fault { get; set; }

    public List<Message> Cautions { get; } = [];

    /// <summary>The header over its level, which may name the scale.</summary>
    public string LevelHeader { get; set; } = "";

    /// <summary>The header over its text, in a table.</summary>
    public string? TextHeader { get; set; }

    /// <summary>Which column, or which part of its path, named the learner.</summary>
    public Message? LearnerFrom { get; set; }

    public LearnerBasis LearnerBasis { get; set; }

    /// <inheritdoc cref="Remark.Owner"/>
    public string? Owner => Identifiers.Read(this[Field.LearnerId]) is { Length: > 0 } id ? Remark.OwnerOf(id) : null;

    public string this[Field field]
    {
        get => values[(int)field] ?? "";
        set => values[(int)field] = value;
    }
}

/// <summary>How far an essay's learner can be trusted.</summary>
internal enum LearnerBasis
{
    /// <summary>A column, a roster or a known layout says who it is, or there is plainly nothing to say.</summary>
    Stated,

    /// <summary>A part of the file's path was taken for the learner, or none could be.</summary>
    GuessedFromPath,

    /// <summary>No column gave a learner, though one may hold them.</summary>
    NotFoundInTable,
}
