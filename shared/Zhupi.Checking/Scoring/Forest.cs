using System.Runtime.CompilerServices;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Scoring;

/// <summary>
/// Boosted trees that turn evidence into a calibrated probability. Each tree is stored complete to <see cref="Depth"/>, a node's
/// children at twice its index plus one and two, so that a walk has no branch to mispredict.
/// </summary>
internal sealed class Forest(ModelFile file) : IScorer
{
    public const string NamesSection = "evidence";
    public const int Depth = 6;
    public const int Leaves = 1 << Depth;

    /// <summary>Trees are walked this many at a time, which hides the wait for each one's next node.</summary>
    public const int TreesAtOnce = 4;

    private readonly MappedArray<Split> splits = file.Array<Split>("splits");
    private readonly MappedArray<float> leaves = file.Array<float>("leaves");

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public float LogOdds(ReadOnlySpan<float> evidence)
    {
        var total = 0f;
        for (var first = 0; first < leaves.Length; first += TreesAtOnce * Leaves)
        {
            var trees = splits.Span.Slice(first, TreesAtOnce * Leaves);
            int a = 0, b = 0, c = 0, d = 0;
            for (var level = 0; level < Depth; level++)
            {
                a = trees[a].Child(a, evidence);
                b = trees[Leaves + b].Child(b, evidence);
                c = trees[(2 * Leaves) + c].Child(c, evidence);
                d = trees[(3 * Leaves) + d].Child(d, evidence);
            }

            const int FirstLeaf = Leaves - 1;
            var values = leaves.Span.Slice(first, TreesAtOnce * Leaves);
            total += values[a - FirstLeaf] + values[Leaves + b - FirstLeaf] + values[(2 * Leaves) + c - FirstLeaf]
                + values[(3 * Leaves) + d - FirstLeaf];
        }

        return total;
    }
}

internal readonly record struct Split(int Feature, float Threshold)
{
    public int Child(int node, ReadOnlySpan<float> evidence) => (2 * node) + 1 + (evidence[Feature] > Threshold ? 1 : 0);
}

/// <summary>Platt scaling, fitted on dev data.</summary>
internal readonly record struct Calibration(float Slope, float Intercept)
{
    public double Apply(float logOdds) => 1 / (1 + Math.Exp(-((Slope * logOdds) + Intercept)));
}
