using Zhupi.Grading.Essays;
using Zhupi.Grading.Flags;
using Zhupi.Grading.Intake;
using Zhupi.Pipeline.Batches;
using Zhupi.Pipeline.Reviews;

namespace Zhupi.Pipeline.Statistics;

/// <summary>A published batch with its reviews as they were at one moment, so that a report's totals agree with its essays.</summary>
/// <param name="Revision">Null if it has no review.</param>
internal sealed record RevisedBatch(Batch Batch, Revision? Revision)
{
    /// <summary>Empty unless they were read, which only a report that shows essays needs.</summary>
    public IReadOnlyList<SavedReview> Reviews { get; init; } = [];

    /// <summary>Likewise empty unless it was read.</summary>
    public Screening Screening { get; init; } = new([], null);

    public string Name => Batch.Name;

    public Run Run => Batch.Published!;

    public IEnumerable<Warning> Warnings => (Revision?.Outdated ?? [])
        .Join(Reviews, outdated => outdated.Key, saved => saved.Version.Key, (outdated, saved) => outdated.WarningOn(saved.Essay))
        .OfType<Warning>();

    private Dictionary<string, Review> ByKey => field ??= Reviews.ToDictionary(saved => saved.Version.Key, saved => saved.Review);

    private ILookup<string?, string> OutdatedKeys =>
        field ??= (Revision?.Outdated ?? []).ToLookup(outdated => outdated.Successor, outdated => outdated.Key);

    /// <summary>One of the run's essays, as the teacher left it and with its flags.</summary>
    public GradedEssay Revise(GradedEssay graded)
    {
        var reviewed = ByKey.TryGetValue(graded.Key, out var review) ? graded.With(review) : graded;
        return Screening.Apply(reviewed) with { OutdatedReview = OutdatedKeys[graded.Key].FirstOrDefault() };
    }

    public byte[] Revise(string learnerId, byte[] storedTally) => Revision?.Learners.GetValueOrDefault(learnerId) ?? storedTally;
}
