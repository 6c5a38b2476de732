using Zhupi.Checking.Analysing;
using Zhupi.Checking.Deciding;
using Zhupi.Checking.Sure;
using Zhupi.Checking.Tests.Rules;
using static Zhupi.Checking.Tests.Diagnosing.Shipped;

namespace Zhupi.Checking.Tests.Diagnosing;

public class SureCheckTests
{
    [Theory]
    [InlineData("我们我们明天去北京。", "我们明天去北京。", "doubled-word")]
    [InlineData("因为因为下雨，我没去。", "因为下雨，我没去。", "doubled-word")]
    [InlineData("我的的朋友来了。", "我的朋友来了。", "doubled-word")]
    [InlineData("他喜歡喜歡打籃球。", "他喜歡打籃球。", "doubled-word")]
    [InlineData("我迫不急待地想回家。", "我迫不及待地想回家。", "misspelt-saying")]
    [InlineData("学习不能三心二义。", "学习不能三心二意。", "misspelt-saying")]
    [InlineData("百闻不如一件。", "百闻不如一见。", "misspelt-saying")]
    [InlineData("我們要再接再勵。", "我們要再接再厲。", "misspelt-saying")]
    [InlineData("门前有一颗大树。", "门前有一棵大树。", "wrong-measure-word")]
    [InlineData("我買了三本鉛筆。", "我買了三支鉛筆。", "wrong-measure-word")]
    [InlineData("我有两辆猫。", "我有两只猫。", "wrong-measure-word")]
    public void A_fault_gets_one_cure(string written, string meant, string rule)
    {
        var finding = Assert.Single(Findings(written));

        Assert.Equal((meant, rule), (Mended(written, [finding]), finding.Rule));
    }

    [Theory]
    [InlineData("我们休息休息吧。")]
    [InlineData("我们商量商量吧。")]
    [InlineData("我非常非常想你。")]
    [InlineData("我现在在北京。")]
    [InlineData("这么多菜，我吃不了了。")]
    [InlineData("妈妈告诉我我应该努力。")]
    [InlineData("老师老师！")]
    [InlineData("大學生活多采多姿。")]
    [InlineData("做事要一心一意。")]
    [InlineData("他有一台车。")]
    [InlineData("这是一本铅笔画的书。")]
    public void Correct_text_is_left_alone(string text) => Assert.Empty(Diagnose(text));

    [Theory]
    [InlineData("我看了一个电影广告。")]
    [InlineData("我买了一个车模型。")]
    [InlineData("我买了一个电脑游戏。")]
    public void The_last_noun_of_a_compound_chooses_its_measure_word(string text)
    {
        Assert.Empty(Diagnose(text, new Diagnosis(new Edit(ErrorType.Selection, 4, 5, "部"), 0.99, RuleIds.WrongWord)));
        Assert.Empty(Findings(text));
    }

    [Fact]
    public void A_rival_on_the_same_fault_gives_way_however_sure_and_one_elsewhere_stays()
    {
        var rival = new Diagnosis(new Edit(ErrorType.Redundant, 1, 2, ""), 0.99, RuleIds.RedundantWord);
        var other = rival with { Edit = rival.Edit.Shifted(5) };

        Assert.Equal([2, 6], Diagnose("我的的朋友来了。", rival, other).Select(diagnosis => diagnosis.Edit.Start));
    }

    private static IReadOnlyList<Diagnosis> Diagnose(string text, params Diagnosis[] ofMethod) =>
        new SureChecks(new FixedMethod(ofMethod), Sentences.Model).Diagnose([Sentences.Of(text)], _ => true).Single();

    private sealed class FixedMethod(Diagnosis[] diagnoses) : IMethod
    {
        public IEnumerable<IReadOnlyList<Diagnosis>> Diagnose(
            IReadOnlyList<AnalysedSentence> sentences, Func<Diagnosis, bool> needsCorrections) => [diagnoses];
    }
}
