using Zhupi.Checking;
using Zhupi.Checking.Analysing;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Text;
using Zhupi.Grading.Statistics;
using Zhupi.Grading.Tallies;
using Zhupi.Grading.Usage;

namespace Zhupi.Grading.Tests.Usage;

public class UsageTests
{
    [Theory]
    [InlineData("我買了兩本書。", "Le1 VerbLeObject")]
    [InlineData("我买了两本书。", "Le1 VerbLeObject")]
    [InlineData("他成為了老師。", "Le1 VerbLeObject")]
    [InlineData("我們找到了解決的辦法。", "Le1 VerbLeObject")]
    [InlineData("弟弟去學校了。", "Le2 VerbObjectLe")]
    [InlineData("你寫功課了嗎？", "Le2 VerbObjectLe")]
    [InlineData("我學中文三年多了。", "Le2 VerbObjectLe")]
    [InlineData("我學了三年中文了。", "Le1And2 VerbLeObjectLe, Le1And2 VerbLeObjectLe")]
    [InlineData("我買了菜，去公園了。", "Le1 VerbLeObject, Le2 VerbObjectLe")]
    [InlineData("客人已經走了。", "Le1And2 VerbLe")]
    [InlineData("奶奶生病了所以我很擔心。", "Le1And2 VerbLe")]
    [InlineData("我不去了。", "Le2 VerbLe")]
    [InlineData("你吃了再走。", "Le1 VerbLe")]
    [InlineData("這件衣服太貴了！", "Le2 AdjectiveLe")]
    [InlineData("我高興極了。", "Le2 AdjectiveLe")]
    [InlineData("妹妹十八歲了。", "Le2 NounLe")]
    [InlineData("春天了。", "Le2 NounLe")]
    [InlineData("我不了解他，也受不了他。", "")]
    [InlineData("他真了不起，我高興得不得了。", "")]
    [InlineData("為了考試，除了週末我都讀書，你受得了嗎？", "")]
    [InlineData("了", "")]
    public void Each_particle_le_is_classed_and_liao_is_left_out(string text, string expected) =>
        Assert.Equal(expected, string.Join(", ", LeClassifier.FindUses(Analyse(text)).Select(use => $"{use.Kind} {use.Pattern}")));

    [Fact]
    public void A_le_is_in_error_only_if_a_finding_changes_it()
    {
        var essay = Made.Essay("😀 我每天吃[了>:le]飯，[買了書昨天>昨天買了書:time-phrase]，他走[>了:le]，天氣太熱了。");
        var profile = LeProfile.Of(Tally.Of(essay with { LeUses = [.. LeClassifier.FindUses(Analyse(essay.Essay.Text))] }));

        Assert.Equal((3, 1, 1), (profile.Uses, profile.Errors, profile.Missing));
        Assert.Equal(new LeRow(2, 1), profile.ByKind["le1"]);
        Assert.Equal(new LeRow(1, 0), profile.ByPattern["adjective-le"]);
    }

    [Theory]
    [InlineData("我有一個朋友，他有一隻狗和一本书。", 3, 1)]
    [InlineData("這是第一個，每一個都好，一共十一個。", 0, 3)]
    [InlineData("我們一起等一下，一定一樣。", 0, 0)]
    public void One_plus_classifier_counts_where_it_works_like_an_article(string text, int uses, int yiGe) =>
        Assert.Equal(new OneClassifierUses(uses, yiGe), OneClassifierUses.Count([Analyse(text)]));

    [Fact]
    public void Overuse_and_omission_of_one_plus_classifier_are_counted_apart()
    {
        var tally = Tally.Of(Made.Essay("沒有[一個>:measure-word]問題，是[>一件:measure-word]好事，有[>一條:measure-word]河，[一直>:adverb]走"));

        Assert.Equal((1, 2), (tally[Total.RedundantOneClassifier], tally[Total.MissingOneClassifier]));
    }

    private static AnalysedSentence Analyse(string text) =>
        AnalysedSentence.Of(CheckerModel.Default.Folder.Part<CharacterTable>(), text, Script.Traditional);
}
