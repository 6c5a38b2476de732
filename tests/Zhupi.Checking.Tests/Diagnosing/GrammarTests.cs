using Zhupi.Checking.Explaining;
using static Zhupi.Checking.Tests.Diagnosing.Shipped;

namespace Zhupi.Checking.Tests.Diagnosing;

public class GrammarTests
{
    [Theory]
    [InlineData("我昨天沒去了學校。", "我昨天沒去學校。", ErrorType.Redundant, "le")]
    [InlineData("我昨天没去了学校。", "我昨天没去学校。", ErrorType.Redundant, "le")]
    [InlineData("我想買一個衣服。", "我想買一件衣服。", ErrorType.Selection, "measure-word")]
    [InlineData("他們看了一個電影。", "他們看了一部電影。", ErrorType.Selection, "measure-word")]
    [InlineData("這是我最喜歡地方。", "這是我最喜歡的地方。", ErrorType.Missing, "de-particle")]
    [InlineData("我的朋友們都也喜歡唱歌。", "我的朋友們也都喜歡唱歌。", ErrorType.Order, "adverb")]
    public void Places_types_and_mends_an_error(string written, string meant, ErrorType type, string category)
    {
        var finding = Assert.Single(Findings(written));

        Assert.Equal((meant, type, category), (Mended(written, [finding]), finding.Type, finding.Category));
    }

    [Fact]
    public void Leaves_correct_text_alone()
    {
        string[] correct =
        [
            "我每天早上七點起床，然後坐捷運去學校。", "虽然今天下雨，但是我们还是去爬山了。", "請把桌子上的那本書拿給我。", "他比我高一點。", "我已经吃过晚饭了。",
            "這家餐廳的菜又便宜又好吃。", "如果明天不下雨，我们就去公园。", "我學中文學了兩年了。", "她一边听音乐，一边做作业。", "你知道銀行在哪裡嗎？",
        ];

        Assert.All(correct, text => Assert.Empty(Findings(text).Select(Summary)));
    }

    [Theory]
    [InlineData(Language.English, "Use “件” instead of “個”: ", ".")]
    [InlineData(Language.TraditionalChinese, "「個」宜改為「件」：", "量詞。")]
    [InlineData(Language.SimplifiedChinese, "“個”宜改为“件”：", "量词。")]
    public void Explains_in_one_sentence_in_each_language(Language language, string start, string end)
    {
        var explanation = Assert.Single(Findings("我想買一個衣服。")).Explain(language);

        Assert.StartsWith(start, explanation);
        Assert.EndsWith(end, explanation);
    }

    [Fact]
    public void Estimates_more_errors_in_faulty_text_whatever_the_sensitivity()
    {
        const string Faulty = "我昨天沒去了學校。我想買一個衣服。";

        var estimate = Checker(Sensitivity.Careful).Check(Faulty).EstimatedGrammarErrors;

        Assert.Equal(estimate, Checker(Sensitivity.Thorough).Check(Faulty).EstimatedGrammarErrors);
        Assert.True(estimate > Checker().Check("我昨天沒去學校。我想買一件衣服。").EstimatedGrammarErrors + 1);
    }
}
