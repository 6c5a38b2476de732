namespace Zhupi.Grading.Tallies;

/// <summary>One learner's tally in each batch, the oldest batch first.</summary>
internal sealed record LearnerHistory(string LearnerId, IReadOnlyList<(string Batch, Tally Tally)> Batches);

/// <summary>Gathers tallies by learner. They wait on disk, so memory holds only each learner's id and a few numbers.</summary>
internal sealed class LearnerTallies : IDisposable
{
    private readonly Spool spool = new();
    private readonly List<Entry> entries = [];

    public int Count => entries.DistinctBy(entry => entry.LearnerId).Count();

    /// <summary>Adds a learner's essay, or a learner's stored row. Batches keep the order in which they are first added.</summary>
    public void Add(string learnerId, string batch, byte[] storedTally) =>
        entries.Add(new Entry(learnerId, batch, spool.Append(storedTally)));

    /// <summary>Every learner, in the ordinal order of their ids.</summary>
    public IEnumerable<LearnerHistory> Read() => Histories(entries);

    /// <summary>Every learner, in groups by a key of their ids.</summary>
    public IEnumerable<(TKey Key, IEnumerable<LearnerHistory> Learners)> ReadGroupedBy<TKey>(Func<string, TKey> keyOf) =>
        entries.GroupBy(entry => keyOf(entry.LearnerId)).Select(group => (group.Key, Histories(group)));

    public void Dispose() => spool.Dispose();

    private IEnumerable<LearnerHistory> Histories(IEnumerable<Entry> some) => some
        .GroupBy(entry => entry.LearnerId)
        .OrderBy(learner => learner.Key, StringComparer.Ordinal)
        .Select(learner => new LearnerHistory(learner.Key, [.. learner.GroupBy(entry => entry.Batch, entry => entry.Position)
            .Select(batch => (batch.Key, batch.Select(ReadTally).Aggregate((a, b) => a.Merge(b))))]));

    private Tally ReadTally(long position) => StoredTally.FromBytes(spool.Read(position));

    private sealed record Entry(string LearnerId, string Batch, long Position);
}
