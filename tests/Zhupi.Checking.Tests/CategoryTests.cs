using Zhupi.Checking.Analysing;
using Zhupi.Checking.Explaining;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Text;

namespace Zhupi.Checking.Tests;

public class CategoryTests
{
    [Theory]
    [InlineData("我[門>們]走吧。", ErrorType.Spelling, "similar-sound")]
    [InlineData("媽媽說[他>她]很忙。", ErrorType.Spelling, "pronoun")]
    [InlineData("我常常去[了>]公園。", ErrorType.Redundant, "le")]
    [InlineData("他[是>]很高。", ErrorType.Redundant, "shi")]
    [InlineData("書在桌子[>上]。", ErrorType.Missing, "place-phrase")]
    [InlineData("我沒有找[>到]鑰匙。", ErrorType.Missing, "complement")]
    [InlineData("明天[>會]下雨。", ErrorType.Missing, "modal-verb")]
    [InlineData("我[看>看到]他了。", ErrorType.Selection, "complement")]
    [InlineData("一[個>輛]公車來了。", ErrorType.Selection, "measure-word")]
    [InlineData("昨天我[不>沒]去。", ErrorType.Selection, "negation")]
    [InlineData("這件事[把>讓]我很難過。", ErrorType.Selection, "ba")]
    [InlineData("我[知道>認識]他三年了。", ErrorType.Selection, "word-choice")]
    [InlineData("總[而>之]，我很滿意。", ErrorType.Selection, "word-choice")]
    [InlineData("成功[之>的]原因很多。", ErrorType.Selection, "de-particle")]
    [InlineData("[也我>我也]想去。", ErrorType.Order, "adverb")]
    [InlineData("我[吃飯在家>在家吃飯]。", ErrorType.Order, "place-phrase")]
    public void The_category_comes_from_the_edit(string marked, ErrorType type, string category)
    {
        var parts = marked.Split('[', '>', ']');
        var characters = CheckerModel.Default.Folder.Part<CharacterTable>();
        var sentence = AnalysedSentence.Of(characters, parts[0] + parts[1] + parts[3], Script.Traditional);

        Assert.Equal(
            category, Categoriser.Of(sentence, new Edit(type, parts[0].Length, parts[0].Length + parts[1].Length, parts[2]), characters));
    }

    [Fact]
    public void Every_category_has_a_reason_for_every_type_in_every_language() => Assert.All(
        from category in Category.All.Values
        from type in Enum.GetValues<ErrorType>()
        from language in Enum.GetValues<Language>()
        select (Reason: category.ReasonFor(type).In(language), Language: language),
        entry => Assert.Equal(entry.Language == Language.English, entry.Reason.Count(char.IsAsciiLetter) > 5));
}
