using System.Runtime.InteropServices;
using MathNet.Numerics.Statistics;

namespace Zhupi.Grading.Flags;

/// <summary>What the essays of one title are about: the sum of their <see cref="TermWeights"/>.</summary>
internal sealed class Topic
{
    /// <summary>With the essay that is judged, there must be essays of so many learners.</summary>
    public const int FewestWriters = 5;

    private const int MostTerms = 2_000;

    private readonly Dictionary<int, double> sums = [];
    private readonly Dictionary<ulong, string> members;
    private readonly TermWeights weights;
    private readonly double squares;

    private Topic(IReadOnlyList<SampledEssay> essays, TermWeights weights)
    {
        (this.weights, members) = (weights, essays.ToDictionary(essay => essay.Hash, essay => essay.Folded));
        var vectors = essays.Select(essay => weights.Of(essay.Folded)).ToList();
        foreach (var (term, weight) in vectors.SelectMany(vector => vector))
        {
            CollectionsMarshal.GetValueRefOrAddDefault(sums, term, out _) += weight;
        }

        sums = sums.OrderByDescending(term => term.Value).ThenBy(term => term.Key).Take(MostTerms).ToDictionary();
        squares = sums.Values.Sum(sum => sum * sum);
        UsualLikeness = vectors.Select(vector => Likeness(vector, without: vector)).Median();
    }

    /// <summary>The median of its essays' likeness to the others.</summary>
    public double UsualLikeness { get; }

    /// <summary>The sum as a vector of length 1.</summary>
    public IEnumerable<(int Term, double Weight)> Direction => sums.Select(term => (term.Key, term.Value / Math.Sqrt(squares)));

    /// <returns>Null if there are too few to tell.</returns>
    public static Topic? Of(IReadOnlyList<SampledEssay> essays, TermWeights weights) =>
        essays.DistinctBy(essay => essay.Writer).Count() >= FewestWriters ? new Topic(essays, weights) : null;

    /// <summary>The cosine of an essay with the title's other essays.</summary>
    /// <param name="hash">That under which the essay was offered to the sample.</param>
    public double Likeness(Dictionary<int, double> essay, ulong hash) =>
        Likeness(essay, without: members.TryGetValue(hash, out var sampled) ? weights.Of(sampled) : []);

    private double Likeness(Dictionary<int, double> essay, Dictionary<int, double> without)
    {
        var product = essay.Sum(term =>
            sums.TryGetValue(term.Key, out var sum) ? term.Value * (sum - without.GetValueOrDefault(term.Key)) : 0);
        var lost = without.Sum(term => sums.TryGetValue(term.Key, out var sum) ? term.Value * ((2 * sum) - term.Value) : 0);
        return product / Math.Sqrt(Math.Max(squares - lost, 1e-9));
    }
}
