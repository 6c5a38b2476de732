using Zhupi.Checking;
using Zhupi.Checking.Ranking;
using Zhupi.Checking.Storage;
using Zhupi.Training.Ranking;

namespace Zhupi.Training.Tests;

public class ForestTests
{
    [Fact]
    public void Learns_calibrated_probabilities_and_ignores_later_evidence_but_refuses_too_little()
    {
        var path = Scratch.Path();

        ForestTrainer.Train(Draw(seed: 1), Draw(seed: 2), new ForestShape(122, 0.15, 8, 300), path);

        var forest = new Forest(new ModelFile(path));
        Assert.Equal(0.8, forest.Probability([0.9f, 0.1f, 0.5f]), 0.1);
        Assert.Equal(0.1, forest.Probability([0.9f, 0.9f, 0.5f]), 0.1);
        Assert.Equal(0.1, forest.Probability([0.1f, 0.1f, 0.5f]), 0.1);
        Assert.Equal(forest.Probability([0.9f, 0.1f, 0.5f]), forest.Probability([0.9f, 0.1f, 0.5f, 7]));
        Assert.Throws<ModelException>(() => forest.Probability([0.9f, 0.1f]));
    }

    private static RankerRows Draw(int seed)
    {
        var (random, rows) = (new Random(seed), new RankerRows());
        for (var row = 0; row < 30_000; row++)
        {
            var evidence = new EvidenceList();
            evidence.Add(EvidenceKind.Edit, random.NextSingle(), random.NextSingle(), random.NextSingle());
            rows.Add(evidence, random.NextDouble() < (evidence.Values is [> 0.5f, < 0.5f, _] ? 0.8 : 0.1));
        }

        return rows;
    }
}
