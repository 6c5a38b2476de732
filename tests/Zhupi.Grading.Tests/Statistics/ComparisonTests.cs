using Xunit.Abstractions;
using Zhupi.Grading.Essays;
using Zhupi.Grading.Statistics;
using Zhupi.Grading.Tallies;
using Zhupi.Grading.Usage;

namespace Zhupi.Grading.Tests.Statistics;

public class ComparisonTests(ITestOutputHelper output)
{
    [Fact]
    public void Mochizuki_counted_as_occurrences_gives_half_the_printed_statistic() =>
        Assert.Equal(74.97, ChiSquared.Of(745, 151_823, 385, 134_094), 0.005);

    [Fact]
    public void The_critical_value_has_a_chance_of_one_in_twenty() => Assert.Equal(0.05, ChiSquared.PValue(3.841), 0.0001);

    [Fact]
    public void Holm_multiplies_by_the_tests_that_remain_and_keeps_the_order() =>
        Assert.Equal([0.03, 0.06, 0.06, 0.02], ChiSquared.Holm([0.01, 0.04, 0.03, 0.005]).Select(p => Math.Round(p, 6)));

    [Fact]
    public void Only_the_category_that_differs_is_named()
    {
        var comparisons = Compare(
            [.. Many(30, 4, "le", "English"), .. Many(30, 1, "le", "Thai"), .. Many(30, 2, "ba", "English"), .. Many(30, 2, "ba", "Thai")]);

        Assert.Equal(4, comparisons.Tests);
        Assert.Equal(
            [("English", "le", 2.0, 0.5), ("Thai", "le", 0.5, 2.0)],
            comparisons.Differences.Select(d => (d.Group, d.Subject, d.Per100, d.RestPer100)));
    }

    [Fact]
    public void One_writers_habit_is_not_a_difference_between_languages() =>
        Assert.Empty(Compare([.. Many(1, 60, "le", "English"), .. Many(29, 1, "le", "English"), .. Many(30, 1, "le", "Thai")]).Differences);

    [Fact]
    public void Tiny_groups_and_essays_of_no_stated_group_are_not_tested() =>
        Assert.Equal(0, Compare([.. Many(2, 30, "le", "English"), .. Many(30, 1, "le", "Thai"), .. Many(30, 9, "le", "unknown")]).Tests);

    [Fact]
    public void One_plus_classifier_is_compared_by_its_uses()
    {
        var comparisons = Compare([.. Using(3, "English"), .. Using(1, "Japanese")]);

        Assert.Equal(
            [("English", 90L, true), ("Japanese", 30, true)], comparisons.OneClassifier.Select(c => (c.Group, c.Count, c.Significant)));

        static IEnumerable<GradedEssay> Using(int uses, string l1) =>
            Many(30, 0, "le", l1).Select(essay => essay with { OneClassifier = new OneClassifierUses(uses, uses) });
    }

    [Fact]
    public void One_learners_nine_essays_are_not_a_trait_of_a_language()
    {
        var nine = Many(9, 6, "le", "Czech").ToList();
        GradedEssay[] others = [.. Many(40, 1, "le", "Thai"), .. Many(40, 1, "le", "English")];
        var byOne = nine.Select(graded => graded with { Essay = graded.Essay with { LearnerId = "Jana" } }).ToList();

        Assert.Contains(Compare([.. nine, .. others]).Differences, test => test is { Group: "Czech", Higher: true });
        Assert.Empty(Compare([.. byOne, .. others]).Differences);
        Assert.Empty(Compare([.. byOne, .. Many(4, 1, "le", "Czech"), .. others]).Differences);
    }

    [Theory]
    [InlineData(4, 30, 0)]
    [InlineData(30, 4, 0)]
    [InlineData(5, 5, 2)]
    public void A_test_needs_five_learners_on_each_side_however_many_essays_they_wrote(int english, int thai, int tests) => Assert.Equal(
        tests,
        Compare([.. Many(english, 3, "le", "English").Concat(Many(thai, 3, "le", "Thai")).SelectMany(essay => Enumerable.Repeat(essay, 9))])
            .Tests);

    // The last has more learners than are kept apart.
    [Theory]
    [InlineData(5, 5)]
    [InlineData(5, 60)]
    [InlineData(30, 30)]
    [InlineData(150, 150)]
    public void Groups_that_do_not_differ_seem_to_at_most_one_time_in_twenty_though_their_learners_do(int english, int thai)
    {
        const int Trials = 1000;
        var random = new Random(english + thai);

        var alarms = Enumerable.Range(0, Trials).Count(_ => Comparisons.Of(new Dictionary<string, Tally>
        {
            ["English"] = Simulated.Group(random, english),
            ["Thai"] = Simulated.Group(random, thai),
        }).OneClassifier[0].P < 0.05);

        output.WriteLine($"{alarms} false alarms in {Trials}");
        Assert.InRange(alarms, 0.01 * Trials, 0.06 * Trials);
    }

    /// <summary>Each by a learner of its own.</summary>
    private static IEnumerable<GradedEssay> Many(int essays, int errors, string category, string l1) =>
        Enumerable.Range(0, essays).Select(index => Made.Counted(errors, 100, category, l1, learner: $"{l1} {category} {errors} {index}"));

    private static Comparisons Compare(GradedEssay[] essays)
    {
        var groups = new GroupTallies();
        Array.ForEach(essays, graded => groups.Add(graded.Essay, Tally.Of(graded)));
        return Comparisons.Of(groups.L1s);
    }
}
