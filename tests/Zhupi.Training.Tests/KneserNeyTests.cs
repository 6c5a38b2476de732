using Zhupi.Checking.Parts.Ngrams;
using Zhupi.Training.Ngrams;
using Zhupi.Training.Storage;

namespace Zhupi.Training.Tests;

public class KneserNeyTests
{
    private static readonly string[] Sentences = ["我喜欢喝茶", "我喜欢喝水", "他喜欢喝茶", "我不喜欢他", "他不喝茶", "茶很好喝", "我很喜欢喝茶"];

    [Theory]
    [InlineData("", 1)]
    [InlineData("我喜欢喝", 1)]
    [InlineData("水不很", 1)]
    [InlineData("喜欢喝", 2)]
    [InlineData("他不", 2)]
    public void What_can_follow_a_context_adds_up_to_one_pruned_or_not(string context, int leastCount)
    {
        var model = new NgramModel(Estimate(leastCount).Mapped(), CharacterModel.Section);
        int[] before = [NgramModel.Edge, .. context];

        var total = Sentences.SelectMany(sentence => sentence).Distinct().Select(character => (int)character).Append(NgramModel.Edge)
            .Sum(next => Math.Exp(model.Score([.. before, next], before.Length).LogProbability));

        Assert.InRange(total, 0.92, 1.08);
    }

    [Theory]
    [InlineData(0, 1, "他")]
    [InlineData(1, 1, "不")]
    [InlineData(3, 5, "")]
    [InlineData(7, 8, "水")]
    public void The_window_round_an_edit_gains_what_the_whole_sentence_does(int start, int end, string replacement)
    {
        const string Text = "我很喜欢他不喝茶";
        var model = new NativeCharacterModel(Estimate(1).Mapped());

        Assert.Equal(
            model.Gain(Text, 0, Text.Length, Text[..start] + replacement + Text[end..]), model.Gain(Text, start, end, replacement), 0.001);
    }

    private static ModelFileWriter Estimate(int leastCount) =>
        new ModelFileWriter()
            .AddNgrams(CharacterModel.Section, KneserNey.Order, KneserNey.Estimate(Sentences, [1, 1, leastCount, leastCount]));
}
