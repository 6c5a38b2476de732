using Zhupi.Checking.Deciding;
using Zhupi.Checking.Tests.Rules;

namespace Zhupi.Checking.Tests.Diagnosing;

public class RestraintTests
{
    [Theory]
    [InlineData("第二天我們去群馬。群馬是一個縣。")]
    [InlineData("這個數的實部比虛部大。")]
    [InlineData("这个函数的值域是什么？")]
    public void A_rare_word_is_not_thereby_wrong(string text) => Assert.Empty(Shipped.Findings(text).Select(Shipped.Summary));

    [Theory]
    [InlineData("我参观了我的奶奶。", "^我(去)?(看望|探望|拜访|访问|看)了(我的|我)?奶奶。$")]
    [InlineData("我旅行了日本。", "^我((去|到|在)日本旅行了?|去了日本(旅行)?|(游览|旅游)了日本)。$")]
    public void A_suggestion_keeps_the_meaning_or_none_is_made(string text, string meant) => Assert.All(
        Shipped.Findings(text).SelectMany(finding =>
            finding.Suggestions.Select(fix => text.Remove(finding.Offset, finding.Length).Insert(finding.Offset, fix))),
        mended => Assert.Matches(meant, mended));

    [Theory]
    [InlineData("你的生活習慣對我有很影響。", "^你的生活習慣對我(很有|有|有很大的?|有很多)影響。$")]
    [InlineData("她是很漂亮。", "^她(很漂亮|是很漂亮的)。$")]
    [InlineData("我的的朋友来了。", "^我的朋友来了。$")]
    [InlineData("学习汉语对我很难来说。", "^学习汉语对我(来说)?很难。$")]
    public void Taking_every_suggestion_gives_a_correct_sentence(string text, string meant) =>
        Assert.Matches(meant, Shipped.Mended(text, Shipped.Findings(text)));

    [Theory]
    [InlineData(0.0, true)]
    [InlineData(0.4, false)]
    public void A_second_cure_is_needless_if_the_first_removes_the_doubt(double doubtLeft, bool isNeedless)
    {
        var (first, second) = (
            new Diagnosis(new Edit(ErrorType.Redundant, 1, 2, ""), 0.6, "first"),
            new Diagnosis(new Edit(ErrorType.Missing, 2, 2, "大"), 0.5, "second"));
        var check = new JointCheck(
            Sentences.Of("有很影響。"),
            text => text == "有影響。" ? [second with { Edit = second.Edit.Shifted(-1), Confidence = doubtLeft }] : []);

        var marked = check.MarkNeedless([first, second], _ => true);

        Assert.Equal(isNeedless ? ["first"] : ["first", "second"], Decision.Settle(marked, default).Select(diagnosis => diagnosis.Rule));
        Assert.Equal("second", Assert.Single(Decision.Settle(marked, default, one => one.Rule == "first" ? null : one)).Rule);
    }
}
