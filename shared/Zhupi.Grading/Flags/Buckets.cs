namespace Zhupi.Grading.Flags;

/// <summary>Essays by the shingles of their signatures. It names a few likely sources for each, however many share its text.</summary>
internal sealed class Buckets
{
    // Only a bucket's first essays are voted for. So a thousand copies of one text all name the same few, and not each other.
    private const int Leaders = 8;
    private const int FewestVotes = 3;
    private const int MostSources = 3;

    // A shingle in the high half and an essay in the low, so that sorting makes the buckets.
    private readonly ulong[] entries;

    public Buckets(IReadOnlyList<uint[]> signatures)
    {
        entries = new ulong[signatures.Sum(signature => signature.Length)];
        var next = 0;
        foreach (var (essay, signature) in signatures.Index())
        {
            Array.ForEach(signature, shingle => entries[next++] = ((ulong)shingle << 32) | (uint)essay);
        }

        Array.Sort(entries);
    }

    /// <summary>The eligible essays that have the most of these shingles.</summary>
    public IEnumerable<int> LikelySources(IEnumerable<uint> shingles, Func<int, bool> isEligible) => shingles
        .SelectMany(LeadersOf).Where(isEligible).CountBy(essay => essay)
        .Where(votes => votes.Value >= FewestVotes)
        .OrderByDescending(votes => votes.Value).ThenBy(votes => votes.Key)
        .Take(MostSources).Select(votes => votes.Key);

    private IEnumerable<int> LeadersOf(uint shingle)
    {
        var found = Array.BinarySearch(entries, (ulong)shingle << 32);
        var first = found < 0 ? ~found : found;
        for (var at = first; at < Math.Min(first + Leaders, entries.Length) && entries[at] >> 32 == shingle; at++)
        {
            yield return (int)(uint)entries[at];
        }
    }
}
