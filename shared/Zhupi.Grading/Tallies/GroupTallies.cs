using Zhupi.Grading.Intake;

namespace Zhupi.Grading.Tallies;

/// <summary>A way of grouping essays. Its id names it in stored rows and in spreadsheets.</summary>
internal enum Grouping
{
    Level,
    L1,
    Class,
    Title,
}

/// <summary>The tallies of one batch or of several: in all, and by each <see cref="Grouping"/>.</summary>
/// <param name="whole">If these are of a part of a batch, the batch's, so that an essay counts in the same groups in both.</param>
internal sealed class GroupTallies(GroupTallies? whole = null)
{
    /// <summary>Where essays count once a batch has <see cref="MostGroups"/> groups of a kind, as a mistaken column would give.</summary>
    public const string Other = "other";
    public const int MostGroups = 300;

    private readonly SortedDictionary<string, Tally>[] groups =
        [.. Groupings.Select(_ => new SortedDictionary<string, Tally>(StringComparer.Ordinal))];

    public static IReadOnlyList<Grouping> Groupings { get; } = Enum.GetValues<Grouping>();

    public Tally Totals { get; } = new();

    /// <summary>From A1 to C2, then unknown.</summary>
    public IReadOnlyDictionary<string, Tally> Levels => this[Grouping.Level];

    public IReadOnlyDictionary<string, Tally> L1s => this[Grouping.L1];

    public IReadOnlyDictionary<string, Tally> Classes => this[Grouping.Class];

    public IReadOnlyDictionary<string, Tally> Titles => this[Grouping.Title];

    /// <summary>The groupings that are worth a row. Classes and titles are only if some essay states one.</summary>
    public IEnumerable<Grouping> StatedGroupings =>
        Groupings.Where(grouping => grouping is Grouping.Level or Grouping.L1 || this[grouping].Keys.Any(name => name != Essay.Unknown));

    public IReadOnlyDictionary<string, Tally> this[Grouping grouping] => groups[(int)grouping];

    /// <summary>Adds an essay, given with its own tally.</summary>
    public void Add(Essay essay, Tally tally)
    {
        // An essay that names no learner is taken to be the only one of its writer.
        var learner = DistinctLearners.HashOf(essay.LearnerId == Essay.Unknown ? $"{essay.Row}:{essay.Text}" : essay.LearnerId);
        var cluster = Cluster.Of(tally);
        Totals.Merge(tally).Clusters.Add(learner, cluster);
        AddTo(Grouping.Level, essay.Level);
        AddTo(Grouping.L1, essay.L1);
        AddTo(Grouping.Class, essay.Class ?? Essay.Unknown);
        AddTo(Grouping.Title, essay.Title ?? Essay.Unknown);

        void AddTo(Grouping grouping, string name)
        {
            var known = (whole ?? this)[grouping];
            Merge(grouping, known.Count < MostGroups || known.ContainsKey(name) ? name : Other, tally).Clusters.Add(learner, cluster);
        }
    }

    /// <returns>The group's tally.</returns>
    public Tally Merge(Grouping grouping, string name, Tally tally) =>
        groups[(int)grouping][name] = (this[grouping].GetValueOrDefault(name) ?? new Tally()).Merge(tally);

    /// <inheritdoc cref="Tally.Replace"/>
    public GroupTallies Replace(GroupTallies before, GroupTallies after)
    {
        var replaced = new GroupTallies();
        replaced.Totals.Merge(Totals.Replace(before.Totals, after.Totals));
        foreach (var grouping in Groupings)
        {
            foreach (var (name, tally) in this[grouping])
            {
                replaced.groups[(int)grouping][name] =
                    before[grouping].TryGetValue(name, out var part) ? tally.Replace(part, after[grouping][name]) : tally;
            }
        }

        return replaced;
    }

    public void Merge(GroupTallies other)
    {
        Totals.Merge(other.Totals);
        foreach (var grouping in Groupings)
        {
            foreach (var (name, tally) in other[grouping])
            {
                Merge(grouping, name, tally);
            }
        }
    }
}
