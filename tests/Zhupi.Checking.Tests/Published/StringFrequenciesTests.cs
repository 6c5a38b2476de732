using Zhupi.Checking.Published.Frequencies;
using Zhupi.Checking.Tests.Rules;

namespace Zhupi.Checking.Tests.Published;

public class StringFrequenciesTests
{
    private static StringFrequencies Frequencies => Sentences.Model.Part<StringFrequencies>();

    [Fact]
    public void A_string_is_rarer_than_its_parts_and_nonsense_is_unseen()
    {
        Assert.True(Frequencies.LogCount("高兴") > Frequencies.LogCount("很高兴"));
        Assert.True(Frequencies.LogCount("很高兴") > Frequencies.LogCount("我很高兴你"));
        Assert.Null(Frequencies.LogCount("兴很饺高"));
    }

    [Theory]
    [InlineData(0, "的")]
    [InlineData(1, "")]
    [InlineData(1, "兴")]
    [InlineData(2, "我们都")]
    public void The_window_of_an_edit_gives_the_totals_of_the_whole_new_passage(int length, string replacement)
    {
        const string Text = "我今天很高心可以跟你一起去看电影";
        var score = new FrequencyScore(FrequencyFormula.AveragedLengthWeighted, Smoothing: -10);
        for (var start = 0; start + length <= Text.Length; start++)
        {
            var edited = Frequencies.Tally(Text[..start] + replacement + Text[(start + length)..]);
            var byWindow = Frequencies.Tally(Text) - Frequencies.Tally(Text, start, start + length)
                + Frequencies.Tally(Text, start, start + length, replacement);

            Assert.Equal(score.Of(edited), score.Of(byWindow), 0.001);
        }
    }
}
