namespace Zhupi.Grading.Flags;

/// <summary>
/// What many essays of a sample have word for word. It was given to them, as a prompt or a set phrase is, if they also write much of their
/// own; essays that have little else are copies of one text.
/// </summary>
internal sealed class CommonWording
{
    // "Many" is half of the writers, within these bounds.
    private const int FewestWriters = 3;
    private const int AlwaysMany = 10;

    private const double LeastOwnShare = 0.25;

    // Anything shorter between common shingles is a change to them, and not text of one's own.
    private const int ShortestOwnRun = 8;

    public CommonWording(IReadOnlyList<SampledEssay> sample)
    {
        var many = Math.Clamp((sample.DistinctBy(essay => essay.Writer).Count() + 1) / 2, FewestWriters, AlwaysMany);
        var common = SharedBy(many, sample);
        Originals = [.. sample.Where(essay => OwnCharacters(essay.Folded, common) >= LeastOwnShare * essay.Folded.Length)];
        Given = Originals.Count == sample.Count ? common : SharedBy(many, Originals);
    }

    /// <summary>The essays that are more than a copy.</summary>
    public IReadOnlyList<SampledEssay> Originals { get; }

    /// <summary>Shingles that nobody need have copied from another learner.</summary>
    public HashSet<uint> Given { get; }

    /// <summary>For each character of a text, whether it lies in one of some shingles.</summary>
    public static bool[] Cover(string folded, Func<uint, bool> isOne)
    {
        var covered = new bool[folded.Length];
        foreach (var (at, _) in ChineseText.ShinglesOf(folded).Index().Where(shingle => isOne(shingle.Item)))
        {
            covered.AsSpan(at, ChineseText.ShingleLength).Fill(true);
        }

        return covered;
    }

    private static HashSet<uint> SharedBy(int writers, IEnumerable<SampledEssay> essays) =>
    [
        .. essays.GroupBy(essay => essay.Writer)
            .SelectMany(writer => writer.SelectMany(essay => ChineseText.ShinglesOf(essay.Folded)).Distinct())
            .CountBy(shingle => shingle).Where(count => count.Value >= writers).Select(count => count.Key),
    ];

    private static int OwnCharacters(string folded, HashSet<uint> common)
    {
        var (own, run) = (0, 0);
        foreach (var isCommon in Cover(folded, common.Contains).Append(true))
        {
            (own, run) = isCommon ? (own + (run >= ShortestOwnRun ? run : 0), 0) : (own, run + 1);
        }

        return own;
    }
}
