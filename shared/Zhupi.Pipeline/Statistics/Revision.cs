using Zhupi.Grading.Reviews;
using Zhupi.Grading.Tallies;
using Zhupi.Pipeline.Reviews;
using Zhupi.Pipeline.Storage;

namespace Zhupi.Pipeline.Statistics;

/// <summary>A run's statistics as one set of reviews makes them. Tallies are in their stored form, so readers can share it.</summary>
/// <param name="Digest">Names the reviews, each in its version.</param>
/// <param name="Learners">Those who were recounted. For any other, the run's own row holds.</param>
internal sealed record Revision(
    string Digest,
    byte[] Totals,
    IReadOnlyList<Revision.Group> Groups,
    IReadOnlyDictionary<string, byte[]> Learners,
    IReadOnlyList<OutdatedReview> Outdated)
{
    public static string DigestOf(IEnumerable<ReviewVersion> reviews) =>
        StorageKey.Of(string.Concat(reviews.Select(review => $"{review.Key}@{review.ETag} ")));

    public static List<Group> RowsOf(GroupTallies groups) =>
    [
        .. GroupTallies.Groupings.SelectMany(
            grouping => groups[grouping].Select(group => new Group(grouping, group.Key, group.Value.ToBytes()))),
    ];

    public GroupTallies ReadGroups() => ReadGroups(Totals, Groups);

    public static GroupTallies ReadGroups(byte[] totals, IEnumerable<Group> rows)
    {
        var groups = new GroupTallies();
        groups.Totals.Merge(StoredTally.FromBytes(totals));
        foreach (var (grouping, name, tally) in rows)
        {
            groups.Merge(grouping, name, StoredTally.FromBytes(tally));
        }

        return groups;
    }

    internal sealed record Group(Grouping Grouping, string Name, byte[] Tally);
}
