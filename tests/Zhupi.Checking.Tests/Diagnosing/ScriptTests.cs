using Zhupi.Checking.Analysing;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Tests.Rules;
using Zhupi.Checking.Text;
using static Zhupi.Checking.Tests.Diagnosing.Shipped;

namespace Zhupi.Checking.Tests.Diagnosing;

public class ScriptTests
{
    [Theory]
    [InlineData("你家有几口人？")]
    [InlineData("我以后想去西安。")]
    [InlineData("我想去广州。")]
    [InlineData("他在家里吃面包。")]
    public void Characters_that_both_scripts_have_are_no_evidence_of_either(string text) => Assert.Empty(Findings(text));

    [Fact]
    public void A_shared_character_is_still_wrong_in_a_text_that_shows_its_script() =>
        Assert.Equal("後", Assert.Single(Misspellings("我以后想去臺灣學中文。")).Suggestions[0]);

    [Theory]
    [InlineData("我很高心。", false, "興")]
    [InlineData("我很高心。", true, "兴")]
    [InlineData("我以后想去西安。", false, "後")]
    [InlineData("謝謝，我很高心。", true, "興")]
    [InlineData("谢谢，我很高心。", false, "兴")]
    public void A_likely_script_decides_only_what_the_text_leaves_open(string text, bool simplified, string suggestion)
    {
        var result = Checker().Check(text, SentenceSplitter.Split(text), simplified ? Script.Simplified : Script.Traditional);

        Assert.Equal(suggestion, Assert.Single(result.Findings).Suggestions[0]);
    }

    [Fact]
    public void A_stated_script_overrules_the_text()
    {
        var checker = new Checker(CheckerModel.Default, new CheckerOptions { Script = ExpectedScript.Traditional });

        Assert.Equal("我們是朋友。", Mended("我们是朋友。", checker.Check("我们是朋友。").Findings));
    }

    [Theory]
    [InlineData("他打開窗户，看着外面的風景。")]
    [InlineData("媽媽説家裏的温度太低。")]
    [InlineData("因爲衞生間裏没有人，我們就進去了。")]
    public void Every_regions_standard_forms_are_correct(string text) => Assert.Empty(Misspellings(text));

    [Fact]
    public void Both_forms_of_a_pair_are_read_as_one_character() => Assert.All(RegionalForms.All, pair => Assert.Equal(
        Sentences.Characters.Fold($"{pair.Taiwan}", Script.Traditional),
        Sentences.Characters.Fold($"{pair.Elsewhere}", Script.Traditional)));

    [Theory]
    [InlineData("他看着我，説家理沒有人。", "裏")]
    [InlineData("他看著我，說家理沒有人。", "裡")]
    [InlineData("我們在家裏坐者看電視。", "着")]
    [InlineData("我們在家裡坐者看電視。", "著")]
    public void A_suggestion_has_the_writers_own_form(string text, string suggestion) =>
        Assert.Equal(suggestion, Assert.Single(Misspellings(text)).Suggestions[0]);

    [Theory]
    [InlineData("我叫渡辺。")]
    [InlineData("我的同學叫李慧琼。")]
    [InlineData("我的同學叫李慧琼。慧琼很喜歡唱歌。")]
    [InlineData("沢田老師是從広島來的。")]
    [InlineData("我叫張偉，我家有几口人呢？")]
    public void A_name_keeps_its_form_and_says_nothing_of_the_script(string text) => Assert.Empty(Misspellings(text));

    [Theory]
    [InlineData("谢谢老師，我們都很喜歡這門課。", "谢谢")]
    [InlineData("你叫什么名字？我們認識嗎？", "么")]
    public void An_everyday_word_is_no_name(string text, string strays) =>
        Assert.Equal(strays, string.Concat(Misspellings(text).Select(finding => finding.Original)));
}
