using MathNet.Numerics.Distributions;
using Xunit.Abstractions;
using Zhupi.Grading.Statistics;
using Zhupi.Grading.Tallies;

namespace Zhupi.Grading.Tests.Statistics;

public class RateTests(ITestOutputHelper output)
{
    [Fact]
    public void One_essay_gets_the_Poisson_interval()
    {
        // The exact limits for a count of 10 are 4.795 and 18.39.
        var rate = RateOf([(10, 100)]);

        Assert.Equal(10, rate.Per100);
        Assert.Equal(4.795, rate.Low, 0.02);
        Assert.Equal(18.39, rate.High, 0.02);
    }

    [Fact]
    public void Finding_nothing_does_not_prove_a_rate_of_nothing()
    {
        var rate = RateOf([(0, 100)]);

        Assert.Equal((0, 0), (rate.Per100, rate.Low));
        Assert.Equal(3.689, rate.High, 0.03);
    }

    [Fact]
    public void The_same_errors_in_few_essays_give_a_wider_interval()
    {
        var even = RateOf(Enumerable.Repeat((2, 100), 40));
        var clustered = RateOf(Enumerable.Range(0, 40).Select(index => (index < 4 ? 20 : 0, 100)));

        Assert.Equal(even.Per100, clustered.Per100);
        Assert.True(clustered.High - clustered.Low > 3 * (even.High - even.Low));
    }

    [Theory]
    [InlineData(5)]
    [InlineData(20)]
    [InlineData(100)]
    public void The_interval_holds_the_true_rate_about_95_times_in_100_though_writers_differ(int essays)
    {
        const int Trials = 1000;
        var random = new Random(essays);
        var rates = Enumerable.Range(0, Trials).Select(_ => RateOf(Enumerable.Range(0, essays).Select(_ => Essay(random.Next(150, 600)))));

        Assert.InRange(rates.Count(rate => rate is { Low: <= 2, High: >= 2 }), 0.93 * Trials, 0.99 * Trials);

        // Two errors in 100 characters, times the writer's own factor.
        (int, int) Essay(int length) => (Poisson.Sample(random, length * 0.02 * Gamma.Sample(random, 2, 2)), length);
    }

    [Theory]
    [InlineData(5)]
    [InlineData(20)]
    [InlineData(400)]
    public void A_groups_interval_holds_the_true_rate_about_95_times_in_100_though_some_learners_write_nine_essays(int learners)
    {
        const int Trials = 1000;
        var random = new Random(learners);

        var held = Enumerable.Range(0, Trials).Select(_ => new Stats(Simulated.Group(random, learners), default).Rate)
            .Count(rate => rate is { Low: <= Simulated.Per100, High: >= Simulated.Per100 });

        output.WriteLine($"{held} of {Trials} hold it");
        Assert.InRange(held, 0.93 * Trials, 0.99 * Trials);
    }

    [Fact]
    public void Nine_essays_by_one_learner_say_little_of_a_group()
    {
        var (byNine, byOne) = (GroupOf(index => $"S{index}"), GroupOf(_ => "S1"));

        Assert.Equal(byNine.Per100, byOne.Per100);
        Assert.True(byOne.High - byOne.Low > 3 * (byNine.High - byNine.Low));

        static Rate GroupOf(Func<int, string> learner)
        {
            var groups = new GroupTallies();
            foreach (var graded in Enumerable.Range(0, 9).Select(index => Made.Counted(6, 100, learner: learner(index))))
            {
                groups.Add(graded.Essay, Tally.Of(graded));
            }

            return new Stats(groups.Totals, default).Rate;
        }
    }

    [Theory]
    [InlineData(13, 800, 1.63)]
    [InlineData(40_615, 2_500_000, 1.62)]
    [InlineData(201, 20_000, 1.01)]
    public void A_rate_is_rounded_once_and_a_half_goes_up(int errors, int characters, double shown) =>
        Assert.Equal(shown, Rate.Per100Characters(errors, characters));

    private static Rate RateOf(IEnumerable<(int Errors, int Characters)> essays)
    {
        var tally = new Tally();
        foreach (var (errors, characters) in essays)
        {
            tally.Totals.Add((int)Total.Essays);
            tally.Totals.Add((int)Total.Characters, characters);
            tally.Totals.Add((int)Total.CharactersSquared, characters * characters);
            tally.Errors += Occurrences.InEssay(errors, characters);
        }

        return Rate.Of(tally.Errors, tally);
    }
}
