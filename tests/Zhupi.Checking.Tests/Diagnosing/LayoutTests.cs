using Zhupi.Checking.Explaining;
using Zhupi.Checking.Text;
using static Zhupi.Checking.Tests.Diagnosing.Shipped;

namespace Zhupi.Checking.Tests.Diagnosing;

public class LayoutTests
{
    private const string Essay = "我門昨天沒去了學校，因為天氣不太好。下午朋友來我家，我們一起看了一個電影，然後去商店買東西。我想買一個衣服，可是太貴了。我很高心！";

    [Theory]
    [InlineData("我今天很\u2FBC\u2F3C。", "我今天很高心。")]
    [InlineData("我\u2F64\u2F3F\u2F0F打电话。", "我用手几打电话。")]
    [InlineData("我\u2ED4都很\U0002F8A6祥，\uF967是吗？", "我门都很慈祥，不是吗？")]
    [InlineData("我们参观\n了故宫博物院。", "我们参观了故宫博物院。")]
    [InlineData("他是我最好的朋\r\n有。", "他是我最好的朋有。")]
    [InlineData("我很高(gāo)心(xìng)。", "我很高心。")]
    [InlineData("我（wo3）很（hen3）高心（gao xing）。(Wǒ hěn gāoxìng.)", "我很高心。")]
    [InlineData("我很高(ㄍㄠ)心(ㄒㄧㄥˋ)。", "我很高心。")]
    public void How_a_text_is_set_changes_no_finding_and_no_estimate(string set, string plain) => AssertReadAlike(set, plain);

    [Theory]
    [InlineData(9)]
    [InlineData(16)]
    [InlineData(30)]
    public void Nor_does_a_margin(int width) =>
        AssertReadAlike(string.Join('\n', Essay.Chunk(width).Select(line => new string(line))), Essay);

    [Theory]
    [InlineData("我今天很\u2FBC\u2F3C。", "\u2F3C", "興")]
    [InlineData("他是我最好的朋\r\n有。", "有", "友")]
    [InlineData("我很高(gāo)心(xìng)，谢谢。", "心", "兴")]
    public void Offsets_are_those_of_the_text_as_written(string text, string wrong, string right)
    {
        var finding = Assert.Single(Findings(text));

        Assert.Equal(text.IndexOf(wrong, StringComparison.Ordinal), finding.Offset);
        Assert.Equal((wrong, right), (finding.Original, finding.Suggestions[0]));
    }

    [Theory]
    [InlineData("我的暑假\n今年暑假我去了北京。\n祝\n身体健康\n小明")]
    [InlineData("亲爱的小明，\n我很想你。\n你的朋友\n大卫")]
    [InlineData("王老師：\n您好！\n1.先洗菜\n2.再切菜")]
    [InlineData("我们参观\n\n了故宫。")]
    public void A_title_greeting_signature_or_paragraph_stands_alone(string text) =>
        Assert.Equal(text.Split('\n', StringSplitOptions.RemoveEmptyEntries), Checker().Check(text).Sentences.Select(one => one.Written));

    [Theory]
    [InlineData("我喜歡籃球(NBA)。")]
    [InlineData("我是學生(student)。")]
    [InlineData("(a)我是學生(2020)。")]
    [InlineData("我很高(gāo興。")]
    public void Other_brackets_are_a_part_of_the_text(string text) => Assert.Equal(text, VisibleText.Quote(text));

    private static void AssertReadAlike(string set, string plain)
    {
        var (expected, actual) = (Checker(Sensitivity.Thorough).Check(plain), Checker(Sensitivity.Thorough).Check(set));

        Assert.Equal(expected.Sentences.Select(sentence => sentence.Written), actual.Sentences.Select(sentence => sentence.Written));
        Assert.Equal(expected.Findings.Select(Gist), actual.Findings.Select(Gist));
        Assert.Equal(expected.EstimatedGrammarErrors, actual.EstimatedGrammarErrors);
    }

    private static (string, double) Gist(Finding finding) => (finding.Explain(Language.English), finding.Confidence);
}
