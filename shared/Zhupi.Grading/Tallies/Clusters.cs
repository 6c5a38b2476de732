using System.Runtime.InteropServices;

namespace Zhupi.Grading.Tallies;

/// <summary>What one learner, or one pool of learners, adds to a group.</summary>
internal sealed class Cluster
{
    public long Characters { get; set; }

    public long Errors { get; set; }

    public long OneClassifier { get; set; }

    public Dictionary<string, long> Categories { get; } = [];

    public static Cluster Of(Tally tally)
    {
        var cluster = new Cluster { Characters = tally.Characters, Errors = tally.Errors.Count, OneClassifier = tally.OneClassifier.Count };
        foreach (var (category, found) in tally.Categories)
        {
            cluster.Categories.Add(category, found.Count);
        }

        return cluster;
    }

    public void Merge(Cluster other, int sign)
    {
        Characters += sign * other.Characters;
        Errors += sign * other.Errors;
        OneClassifier += sign * other.OneClassifier;
        foreach (var (category, count) in other.Categories)
        {
            if ((CollectionsMarshal.GetValueRefOrAddDefault(Categories, category, out _) += sign * count) == 0)
            {
                Categories.Remove(category);
            }
        }
    }
}

/// <summary>
/// A group's counts by learner, which tell how far its rates can be trusted. Past <see cref="Most"/> learners they are pooled by their
/// hashes, as a survey's random groups are: pools tell the same variance, and a learner of several batches is still in one.
/// </summary>
internal sealed class Clusters
{
    public const int Most = 256;

    // In order, so that sums of fractions over them do not depend on the order of merging.
    private SortedDictionary<ulong, Cluster> byHash = [];
    private bool isPooled;

    public int Count => byHash.Count;

    public IEnumerable<Cluster> All => byHash.Values;

    public void Add(ulong hash, Cluster cluster, int sign = 1)
    {
        var key = isPooled ? hash % Most : hash;
        (byHash.TryGetValue(key, out var known) ? known : byHash[key] = new Cluster()).Merge(cluster, sign);
        if (byHash.Count > Most)
        {
            Pool();
        }
    }

    /// <param name="sign">-1 takes them away. A cluster that is left with nothing stays, and is empty.</param>
    public Clusters Merge(Clusters other, int sign = 1)
    {
        if (other.isPooled && !isPooled)
        {
            Pool();
        }

        foreach (var (hash, cluster) in other.byHash)
        {
            Add(hash, cluster, sign);
        }

        return this;
    }

    /// <param name="categories">All that occur in them. A count is stored under its category's place in this list.</param>
    public void Write(BinaryWriter writer, List<string> categories)
    {
        writer.Write(isPooled);
        writer.WriteList(byHash, entry =>
        {
            writer.WriteNumbers((long)entry.Key, entry.Value.Characters, entry.Value.Errors, entry.Value.OneClassifier);
            writer.WriteList(
                [.. categories.Index().Where(category => entry.Value.Categories.ContainsKey(category.Item))],
                ((int Index, string Id) category) => writer.WriteNumbers(category.Index, entry.Value.Categories[category.Id]));
        });
    }

    public void Read(BinaryReader reader, List<string> categories)
    {
        isPooled = reader.ReadBoolean();
        for (var left = reader.ReadNumber(); left > 0; left--)
        {
            var cluster = byHash[(ulong)reader.ReadNumber()] =
                new Cluster { Characters = reader.ReadNumber(), Errors = reader.ReadNumber(), OneClassifier = reader.ReadNumber() };
            reader.ReadList(() => (Id: categories[checked((int)reader.ReadNumber())], Count: reader.ReadNumber()))
                .ForEach(category => cluster.Categories.Add(category.Id, category.Count));
        }
    }

    private void Pool()
    {
        var learners = byHash;
        (byHash, isPooled) = ([], true);
        foreach (var (hash, cluster) in learners)
        {
            Add(hash, cluster);
        }
    }
}
