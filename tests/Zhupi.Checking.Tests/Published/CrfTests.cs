using System.Runtime.Intrinsics;
using Zhupi.Checking.Published.Grammar.Crf;
using Zhupi.Checking.Tests.Rules;

namespace Zhupi.Checking.Tests.Published;

public class CrfTests
{
    [Theory]
    [InlineData(4, 7, 14, 1.98994, true)]
    [InlineData(1, 9, 26, 0.95194, false)]
    public void The_t_score_gives_the_papers_worked_examples(int together, int first, int second, double expected, bool isCollocation)
    {
        var score = Collocations.TScore(together, first, second, size: 4869);

        Assert.Equal(expected, score, tolerance: 0.00001);
        Assert.Equal(isCollocation, score > Collocations.Threshold);
    }

    [Fact]
    public void Words_that_go_together_are_a_collocation_and_others_are_not()
    {
        var collocations = Sentences.Model.Part<Collocations>();

        Assert.True(collocations.Strength("继续", "工作") > Collocations.Threshold);
        Assert.Equal(0, collocations.Strength("喝", "桌子"));
    }

    [Fact]
    public void There_are_as_many_templates_as_in_the_paper() => Assert.Equal(49, CrfTemplates.Count);

    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    public void The_lattice_agrees_with_a_sum_over_every_labelling(int length)
    {
        var random = new Random(length);
        var (scores, transitions) = (Draw(length), Draw(Lattice.Labels));
        var labellings = Enumerable.Range(0, (int)Math.Pow(Lattice.Labels, length))
            .Select(number => Enumerable.Range(0, length).Select(at => Digit(number, at)).ToArray())
            .ToList();
        var lattice = new Lattice(scores, transitions);

        foreach (var (first, label) in Enumerable.Range(0, length).SelectMany(_ => Enum.GetValues<CrfLabel>(), (at, label) => (at, label)))
        {
            Assert.Equal(Probability(labels => labels[first] == (int)label), lattice.Marginal(first, label), tolerance: 1e-5);
            for (var end = first + 1; end <= length; end++)
            {
                var expected = Probability(labels =>
                    labels.Index().All(word => word.Index < first - 1 || word.Index > end
                        || word.Item == (int)label == (word.Index >= first && word.Index < end)));
                Assert.Equal(expected, lattice.RunProbability(first, end, label), tolerance: 1e-5);
            }
        }

        static int Digit(int number, int at) => number / (int)Math.Pow(Lattice.Labels, at) % Lattice.Labels;

        Vector256<float>[] Draw(int count) =>
            [.. Enumerable.Range(0, count).Select(_ => Vector256.Create([.. Enumerable.Range(0, 8).Select(_ => 3 * random.NextSingle())]))];

        double Probability(Func<int[], bool> holds) => labellings.Where(holds).Sum(Weight) / labellings.Sum(Weight);

        double Weight(int[] labels) =>
            Math.Exp(labels.Select((label, at) => scores[at][label] + (at > 0 ? transitions[labels[at - 1]][label] : 0)).Sum());
    }
}
