using Microsoft.ML;
using Microsoft.ML.Data;
using Microsoft.ML.Trainers.FastTree;
using Microsoft.ML.Trainers.LightGbm;
using Zhupi.Checking.Scoring;
using Zhupi.Checking.Storage;
using Zhupi.Training.Storage;

namespace Zhupi.Training.Ranking;

/// <param name="Trees">A multiple of <see cref="Forest.TreesPerGroup"/>.</param>
internal sealed record ForestShape(int Trees, double LearningRate, int Leaves, int LeastRowsInLeaf);

/// <summary>Grows a <see cref="Forest"/> with LightGBM, and calibrates it on dev data.</summary>
internal static class ForestTrainer
{
    public static void Train(RankerRows train, RankerRows dev, ForestShape shape, string path)
    {
        Write(Grow(train, shape), train.Names, path);
        var forest = new Forest(new ModelFile(path));
        PlattScaling.Calibrate(path, [.. dev.Rows.Select(row => (forest.LogOdds(row.Features), row.Label))]);
    }

    private static IReadOnlyList<RegressionTree> Grow(RankerRows rows, ForestShape shape)
    {
        if (rows.Rows.DistinctBy(row => row.Label).Count() < 2)
        {
            throw new InvalidDataException("The marked text holds too few errors to train a ranker on.");
        }

        var context = new MLContext(seed: 1);
        var schema = SchemaDefinition.Create(typeof(RankerRow));
        schema[nameof(RankerRow.Features)].ColumnType = new VectorDataViewType(NumberDataViewType.Single, rows.Names.Length);
        var trainer = context.BinaryClassification.Trainers.LightGbm(new LightGbmBinaryTrainer.Options
        {
            NumberOfIterations = shape.Trees,
            LearningRate = shape.LearningRate,
            NumberOfLeaves = shape.Leaves,
            MinimumExampleCountPerLeaf = shape.LeastRowsInLeaf,
            MaximumBinCountPerFeature = 63,
            HandleMissingValue = false,
            Sigmoid = 1,
            Seed = 1,
            NumberOfThreads = 1,
            Booster = new GradientBooster.Options
            {
                MaximumTreeDepth = Forest.Depth,
                FeatureFraction = 0.4,
                SubsampleFraction = 0.7,
                SubsampleFrequency = 1,
                L2Regularization = 10,
            },
        });
        return trainer.Fit(context.Data.LoadFromEnumerable(rows.Rows, schema)).Model.SubModel.TrainedTreeEnsemble.Trees;
    }

    private static void Write(IReadOnlyList<RegressionTree> trees, string[] names, string path)
    {
        var cells = (trees.Count + Forest.TreesPerGroup - 1) / Forest.TreesPerGroup * Forest.TreesPerGroup * Forest.Leaves;
        var (splits, leaves) = (new Split[cells], new float[cells]);
        foreach (var (index, tree) in trees.Index())
        {
            Complete(tree, tree.NumberOfNodes > 0 ? 0 : ~0, 0, splits.AsSpan(index * Forest.Leaves), leaves.AsSpan(index * Forest.Leaves));
        }

        new ModelFileWriter().AddArray<Split>("splits", splits).AddArray<float>("leaves", leaves).AddStrings(Forest.NamesSection, names)
            .Save(path);
    }

    // A negative node is a leaf; one that lies above the full depth is copied to every place below it.
    private static void Complete(RegressionTree tree, int node, int place, Span<Split> splits, Span<float> leaves)
    {
        if (place >= Forest.Leaves - 1)
        {
            leaves[place - (Forest.Leaves - 1)] = (float)tree.LeafValues[~node];
            return;
        }

        splits[place] = node < 0 ? default : new Split(tree.NumericalSplitFeatureIndexes[node], tree.NumericalSplitThresholds[node]);
        Complete(tree, node < 0 ? node : tree.LeftChild[node], (2 * place) + 1, splits, leaves);
        Complete(tree, node < 0 ? node : tree.RightChild[node], (2 * place) + 2, splits, leaves);
    }
}
