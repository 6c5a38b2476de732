using Zhupi.Checking.Published.Spelling;
using Zhupi.Training.Lexicon;
using Zhupi.Training.Published.Spelling;

namespace Zhupi.Training.Tests.Spelling;

public class SpellingTrainingTests
{
    // Two attributes: the pairs 0 and 1, and the pairs 2, 3 and 4.
    private static readonly int[][] Rows = [[0, 2], [0, 2], [0, 3], [1, 2], [1, 4], [1, 4], [0, 4]];
    private static readonly bool[] Concept = [true, true, false, false, true, true, true];

    [Fact]
    public void Lem2_covers_a_concept_with_rules_that_have_no_needless_condition() =>
        Assert.Equal([[4], [2, 0]], new Lem2(Rows, [1, 1, 1, 1, 1, 1, 1]).Cover(Concept, precision: 1, leastRows: 1));

    [Fact]
    public void Lem2_allows_exceptions_by_their_weight()
    {
        Assert.Equal([[4], [2]], new Lem2(Rows, [1, 1, 1, 1, 1, 1, 1]).Cover(Concept, precision: 0.6, leastRows: 1));
        Assert.Equal([[4], [0]], new Lem2(Rows, [1, 1, 1, 9, 1, 1, 1]).Cover(Concept, precision: 0.6, leastRows: 1));
    }

    [Fact]
    public void Lem2_makes_no_rule_of_cases_that_contradict_each_other() =>
        Assert.Empty(new Lem2([[0, 1], [0, 1]], [1, 1]).Cover([true, false], precision: 0.9, leastRows: 1));

    [Fact]
    public void Strings_are_counted_as_a_plain_count_would()
    {
        var random = new Random(1);
        var text = new string(random.GetItems<char>("我我我你你好\n", 3000));
        var plain = Enumerable.Range(2, 5)
            .SelectMany(length => Enumerable.Range(0, text.Length - length + 1).Select(start => text.Substring(start, length)))
            .Where(part => !part.Contains('\n', StringComparison.Ordinal)).CountBy(part => part).Where(count => count.Value >= 4);

        var counted = StringFrequenciesStep.CommonStrings(text, leastCount: 4);

        Assert.Equal(plain.ToDictionary(), counted.ToDictionary(found => text.Substring(found.Start, found.Length), found => found.Count));
    }

    [Fact]
    public void The_ranker_learns_which_feature_tells_and_when_to_change_nothing()
    {
        HanSpellerStep.Choice[] choices = [new([[1, 5], [-1, 5]], 0), new([[-2, 1], [2, 1]], 1), new([[-1, 3]], 1)];

        var weights = HanSpellerStep.Fit([.. Enumerable.Repeat(choices, 20).SelectMany(all => all)]);

        Assert.All(choices, choice => Assert.True(HanSpeller.Probabilities(choice.Features, weights)[choice.Best] > 0.6));
    }
}
