using System.Text;

namespace Zhupi.Grading.Flags;

/// <summary>
/// What many essays of a sample have word for word. It was given to them, as a prompt or a set phrase is, if they also write much of their
/// own; essays that have little else are copies of one text. So are those that share more than a prompt would hold, unless nearly all do.
/// </summary>
internal sealed class CommonWording
{
    // "Many" is half of the writers, within these bounds.
    private const int FewestWriters = 3;
    private const int AlwaysMany = 10;

    private const double LeastOwnShare = 0.25;

    // Anything shorter between common shingles is a change to them, and not text of one's own.
    private const int ShortestOwnRun = 8;

    private const int LongestPrompt = 150;
    private const double NearlyAll = 0.8;

    // A shorter stretch that many share is a phrase that the subject calls for.
    private const int ShortestPrompt = 30;

    public CommonWording(IReadOnlyList<SampledEssay> sample)
    {
        var writers = sample.DistinctBy(essay => essay.Writer).Count();
        var many = Math.Clamp((writers + 1) / 2, FewestWriters, AlwaysMany);
        var common = SharedBy(many, sample, isCandidate: _ => true);
        var authors = sample.Where(essay => OwnCharacters(essay.Folded, common) >= LeastOwnShare * essay.Folded.Length).ToList();
        var universal = SharedBy(Math.Max((int)Math.Ceiling(NearlyAll * writers), FewestWriters), authors, common.Contains);
        var partial = common.Except(universal).ToHashSet();
        Originals = authors.FindAll(essay => Cover(essay.Folded, partial.Contains).Count(isCommon => isCommon)
            <= Math.Max(LongestPrompt, LeastOwnShare * essay.Folded.Length));
        Given = [.. universal, .. SharedBy(many, Originals, common.Contains)];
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

    /// <summary>A text without the prompt that it writes out, which would make it seem nearer its title than the others are.</summary>
    public string WithoutPrompt(string folded)
    {
        var (given, kept) = (Cover(folded, Given.Contains), new StringBuilder());
        for (int start = 0, end = 1; end <= folded.Length; end++)
        {
            if (end == folded.Length || given[end] != given[start])
            {
                kept.Append(given[start] && end - start >= ShortestPrompt ? "" : folded[start..end]);
                start = end;
            }
        }

        return kept.ToString();
    }

    private static HashSet<uint> SharedBy(int writers, IEnumerable<SampledEssay> essays, Func<uint, bool> isCandidate) =>
    [
        .. essays.GroupBy(essay => essay.Writer)
            .SelectMany(writer => writer.SelectMany(essay => ChineseText.ShinglesOf(essay.Folded)).Where(isCandidate).Distinct())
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
