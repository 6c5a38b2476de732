using Zhupi.Checking.Published.Frequencies;
using Zhupi.Checking.Published.Grammar.Linear;

namespace Zhupi.Checking.Tests.Published;

public class FrequencyScoreTests
{
    // The counts that Lin and Chu (2015) print in their Figure 1.
    private static readonly Dictionary<string, int> Figure1 = """
        妳 還=337282,你 還=27319449,還 記得=8552177,記得 我們=756252,我們 在=24371694,在 高中=838050,高中 在=100156,在 已=1193110
        在 一樣=41218,已 樣=1025,已 聽=121888,樣 的=3280256,聽 的=5830567,一樣 的=35523054,的 課=2695074
        妳 還 記得=22344,你 還 記得=1127456,還 記得 我們=264628,記得 我們 在=40942,在 高中 在=843,在 已 聽=61,在 一樣 的=19422
        已 聽 的=1991,聽 的 課=8342
        妳 還 記得 我們=896,你 還 記得 我們=43508,還 記得 我們 在=16260,記得 我們 在 高中=238
        你 還 記得 我們 在=2846,還 記得 我們 在 高中=78
        """.Split([',', '\n']).Select(entry => entry.Split('=')).ToDictionary(entry => entry[0], entry => int.Parse(entry[1], null));

    [Theory]
    [InlineData("妳 還 記得 我們 在 高中 在 已 樣 的 課 嗎", 201.304, 499.469, 1.304, -290.531)]
    [InlineData("你 還 記得 我們 在 高中 在 已 樣 的 課 嗎", 221.456, 575.321, 31.456, -164.679)]
    [InlineData("妳 還 記得 我們 在 高中 在 已 聽 的 課 嗎", 227.394, 572.386, 57.394, -127.614)]
    [InlineData("妳 還 記得 我們 在 高中 在 一樣 的 課 嗎", 203.263, 513.261, 43.263, -126.739)]
    public void The_scores_are_those_of_Lin_and_Chu(string passage, double log, double len, double smoothLog, double smoothLen)
    {
        var words = passage.Split(' ');
        var totals = default(GramTotals);
        for (var length = 2; length <= 5; length++)
        {
            for (var start = 0; start + length <= words.Length; start++)
            {
                var gram = string.Join(' ', words[start..(start + length)]);
                totals.Add(length, Figure1.TryGetValue(gram, out var count) ? MathF.Log(count) : null);
            }
        }

        Assert.Equal(log, new FrequencyScore(FrequencyFormula.Log).Of(totals), 0.002);
        Assert.Equal(len, new FrequencyScore(FrequencyFormula.LengthWeighted).Of(totals), 0.002);
        Assert.Equal(smoothLog, new FrequencyScore(FrequencyFormula.Log, Smoothing: -10).Of(totals), 0.002);
        Assert.Equal(smoothLen, new FrequencyScore(FrequencyFormula.LengthWeighted, Smoothing: -10).Of(totals), 0.002);
    }

    [Fact]
    public void The_other_formulas_sum_counts_or_average_within_a_length()
    {
        var totals = default(GramTotals);
        totals.Add(2, 4);
        totals.Add(2, null);
        totals.Add(3, 1);

        Assert.Equal(Math.Exp(4) + Math.E, new FrequencyScore(FrequencyFormula.Raw).Of(totals), 0.001);
        Assert.Equal(2 + 1, new FrequencyScore(FrequencyFormula.Averaged).Of(totals), 0.001);
        Assert.Equal(-3 + 1, new FrequencyScore(FrequencyFormula.Averaged, Smoothing: -10).Of(totals), 0.001);
        Assert.Equal((2 * 2) + 3, new FrequencyScore(FrequencyFormula.AveragedLengthWeighted).Of(totals), 0.001);
        Assert.Equal((2 * Math.Log(2)) + Math.Log(3), new FrequencyScore(FrequencyFormula.AveragedLogWeighted).Of(totals), 0.001);
    }
}
