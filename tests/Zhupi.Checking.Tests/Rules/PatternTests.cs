using Zhupi.Checking.Analysing;
using Zhupi.Checking.Explaining;
using Zhupi.Checking.Rules;
using Zhupi.Checking.Rules.Patterns;
using Zhupi.Checking.Text;

namespace Zhupi.Checking.Tests.Rules;

public class PatternTests
{
    private static PatternParser Parser => new(Sentences.Model.Part<WrittenRules>().Lists);

    [Theory]
    [InlineData("沒 <verb> (了 => )", "我沒去了。", "我沒去。", ErrorType.Redundant)]
    [InlineData("嚇 ( => 了) 一跳", "我嚇一跳。", "我嚇了一跳。", ErrorType.Missing)]
    [InlineData("一 (個 => 輛) 車", "他有一个车。", "他有一辆车。", ErrorType.Selection)]
    [InlineData("一 (个 => 辆) 车", "他有一個車。", "他有一輛車。", ErrorType.Selection)]
    [InlineData("(都 / 也)", "我們都也去。", "我們也都去。", ErrorType.Order)]
    [InlineData("(見面 / <person> => 跟$2$1)", "我想見面妳。", "我想跟妳見面。", ErrorType.Order)]
    [InlineData("(把 / <person> / 認識 => $3$2)", "我把他認識。", "我認識他。", ErrorType.Order)]
    [InlineData("(晚上 => 早上) 跑步", "我每天晚上跑步。", "我每天早上跑步。", ErrorType.Selection)]
    [InlineData("(住 => $1在) <country>", "我住台北。", "我住在台北。", ErrorType.Selection)]
    [InlineData("慢慢 (的 => 地) 走", "他慢慢的走。", "他慢慢地走。", ErrorType.Spelling)]
    [InlineData("(很? 高 / 比 <person>)", "他很高比我。", "他比我很高。", ErrorType.Order)]
    [InlineData("是不是 <word>* (嗎 => )", "你是不是我的同學嗎？", "你是不是我的同學？", ErrorType.Redundant)]
    [InlineData("(<digit>+ 點 / 晚上)", "7點晚上見。", "晚上7點見。", ErrorType.Order)]
    [InlineData("(見面 / 跟 <word>)", "見面跟𠮷。", "跟𠮷見面。", ErrorType.Order)]
    [InlineData("沒　＜verb＞（了→）", "我沒去了。", "我沒去。", ErrorType.Redundant)]
    public void A_pattern_mends_what_it_matches(string pattern, string text, string corrected, ErrorType type)
    {
        var sentence = Sentences.Of(text);
        var edit = Assert.Single(Match(pattern, sentence)).Edit;

        Assert.Equal((corrected, type), (edit.ApplyTo(sentence.Written), edit.Type));
    }

    [Theory]
    [InlineData("(都 / 也)", "首都也很大。")]
    [InlineData("沒 <verb> (了 => ) not:<end>", "我沒去了。")]
    [InlineData("not:很久 沒 <verb> (了 => )", "我很久沒去了。")]
    [InlineData("沒 <verb>-去|來 (了 => )", "我沒去了。")]
    [InlineData("<start> (也 / <person>)", "你也我也去。")]
    [InlineData("是不是 <word>* (嗎 => )", "是不是，你知道嗎？")]
    [InlineData("沒 (了? => )", "我沒去。")]
    [InlineData("(麵 => 麵)", "我吃麵。")]
    public void A_pattern_leaves_other_text_alone(string pattern, string text) => Assert.Empty(Match(pattern, Sentences.Of(text)));

    [Fact]
    public void A_pattern_that_could_backtrack_for_ever_gives_up()
    {
        var pattern = $"(我 => 你) {string.Join(' ', Enumerable.Repeat("<word>*", 20))} <name>";

        Assert.Empty(Match(pattern, Sentences.Of("我" + new string('也', 110))));
    }

    [Theory]
    [InlineData("沒 了", "round brackets")]
    [InlineData("(沒 => ) (了 => )", "round brackets")]
    [InlineData("沒 (了)", "no change")]
    [InlineData("沒 ( => )", "neither hold nor add")]
    [InlineData("(<verb> / <noun>)", "at least one term")]
    [InlineData("沒 <verbs> (了 => )", "no list <verbs>")]
    [InlineData("沒 verb (了 => )", "'verb'")]
    [InlineData("沒|| (了 => )", "neither a Chinese word")]
    [InlineData("沒 not:有 (了 => )", "only at the start or the end")]
    [InlineData("(都 / ) 也", "both sides")]
    [InlineData("(都 / 也 / 不)", "no change")]
    [InlineData("(都 / 也 / 不 / 去 => $1)", "more than 3 parts")]
    [InlineData("(都 / 也 => $3)", "'$3' is no correction")]
    [InlineData("(都 => $2)", "'$2' is no correction")]
    public void A_mistake_in_a_pattern_is_named(string pattern, string mistake) =>
        Assert.Contains(mistake, Assert.Throws<FormatException>(() => Parser.Parse(pattern)).Message, StringComparison.Ordinal);

    private static IReadOnlyList<RuleMatch> Match(string pattern, AnalysedSentence sentence)
    {
        var rule = new WrittenRule
        {
            Id = "test",
            Category = "le",
            Message = new LocalizedText("", "", ""),
            Patterns = [Parser.Parse(pattern)],
            Unless = [],
            Examples = [],
            Script = Sentences.Characters.ScriptOf(pattern),
        };
        return new RuleSet([rule], Sentences.Model).Match(sentence);
    }
}
