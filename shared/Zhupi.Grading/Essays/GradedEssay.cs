using System.Text.Json.Serialization;
using Zhupi.Checking;
using Zhupi.Grading.Flags;
using Zhupi.Grading.Intake;
using Zhupi.Grading.Scoring;
using Zhupi.Grading.Usage;

namespace Zhupi.Grading.Essays;

/// <summary>
/// An essay with all that reports need to know of it. It holds no messages: their language is chosen when a report is read.
/// </summary>
internal sealed record GradedEssay
{
    public required Essay Essay { get; init; }

    /// <summary>Code points other than white space.</summary>
    public required int Characters { get; init; }

    public required int Sentences { get; init; }

    /// <summary>The teacher's marks if it has a <see cref="Review"/>, and otherwise the checker's.</summary>
    public required IReadOnlyList<Finding> Findings { get; init; }

    /// <summary>What a more thorough check would add, for a teacher to accept. Null if an early release graded it.</summary>
    public IReadOnlyList<Finding>? UnsureFindings { get; init; }

    /// <summary>Rounded to thousandths, so that tallies can add it as an integer.</summary>
    public double EstimatedGrammarErrors { get; init; }

    /// <summary>Null if the essay states no level, or the model has no norms.</summary>
    public EssayScore? Score { get; init; }

    [JsonIgnore]
    public NoScore? NoScore => Score is null ? NoScore.Of(Essay) : null;

    /// <summary>Null if an early release graded it.</summary>
    public Signature? Signature { get; init; }

    public IReadOnlyList<LeUse> LeUses { get; init; } = [];

    public OneClassifierUses OneClassifier { get; init; }

    /// <summary>Set by whoever reads the essays of several batches into one report. It is not stored.</summary>
    [JsonIgnore]
    public string? Batch { get; init; }

    /// <summary>Set by <see cref="EssayKeys"/> as a batch is read. It is not stored.</summary>
    [JsonIgnore]
    public string Key { get; init; } = "";

    /// <summary>Set by <see cref="Screening.Apply"/> as a batch is read. They are not stored with the essay.</summary>
    [JsonIgnore]
    public IReadOnlyList<Flag> Flags { get; init; } = [];

    /// <summary>Set by <see cref="With"/>. The results of a run never have one.</summary>
    public Review? Review { get; init; }

    [JsonIgnore]
    public bool IsReviewed => Review is { Finished: true };

    /// <summary>The key of a review of this essay as it was before its text changed. It is not stored.</summary>
    [JsonIgnore]
    public string? OutdatedReview { get; init; }

    /// <summary>The essay as the teacher left it. Once a person has marked it through, its grammar errors need no estimate.</summary>
    public GradedEssay With(Review review) => this with
    {
        Review = review,
        Findings = [.. review.Marks.Select(mark => mark.Finding)],
        EstimatedGrammarErrors =
            review.Finished ? review.Marks.Count(mark => mark.Finding.Type != ErrorType.Spelling) : EstimatedGrammarErrors,
    };

    /// <summary>The teacher's note on one of the <see cref="Findings"/>.</summary>
    public string? NoteOn(Finding finding) =>
        Review?.Marks.FirstOrDefault(mark => (mark.Finding.Offset, mark.Finding.Length) == (finding.Offset, finding.Length))?.Note;
}
