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

    /// <summary>The trees come in groups of this many, whose leaves are added up first.</summary>
    public const int TreesPerGroup = 4;

    // So many trees go down a level together, which hides the wait for each one's next node.
    private const int TreesAbreast = 16 * TreesPerGroup;

    private readonly MappedArray<Split> splits = file.Array<Split>("splits");
    private readonly MappedArray<float> leaves = file.Array<float>("leaves");

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public float LogOdds(ReadOnlySpan<float> evidence)
    {
        var total = 0f;
        Span<int> room = stackalloc int[TreesAbreast];
        for (var first = 0; first < leaves.Length; first += TreesAbreast * Leaves)
        {
            var nodes = room[..Math.Min(TreesAbreast, (leaves.Length - first) / Leaves)];
            Descend(splits.Span[first..], evidence, nodes);
            for (var tree = 0; tree < nodes.Length; tree += TreesPerGroup)
            {
                const int FirstLeaf = Leaves - 1;
                var values = leaves.Span.Slice(first + (tree * Leaves), TreesPerGroup * Leaves);
                total += values[nodes[tree] - FirstLeaf] + values[Leaves + nodes[tree + 1] - FirstLeaf]
                    + values[(2 * Leaves) + nodes[tree + 2] - FirstLeaf] + values[(3 * Leaves) + nodes[tree + 3] - FirstLeaf];
            }
        }

        return total;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Descend(ReadOnlySpan<Split> trees, ReadOnlySpan<float> evidence, Span<int> nodes)
    {
        nodes.Clear();
        for (var level = 0; level < Depth; level++)
        {
            for (var tree = 0; tree < nodes.Length; tree++)
            {
                nodes[tree] = trees[(tree * Leaves) + nodes[tree]].Child(nodes[tree], evidence);
            }
        }
    }
}

internal readonly record struct Split(int Feature, float Threshold)
{
    public int Child(int node, ReadOnlySpan<float> evidence) => (2 * node) + 1 + (evidence[Feature] > Threshold ? 1 : 0);
}

/// <summary>Platt scaling, fitted on dev data.</summary>
internal readonly record struct Calibration(float Slope, float Intercept)
{
    public const string Section = "calibration";

    public double Apply(float logOdds) => 1 / (1 + Math.Exp(-((Slope * logOdds) + Intercept)));
}
