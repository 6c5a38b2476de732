using Zhupi.Checking.Parts.Lexicon;
using Zhupi.Checking.Tests.Rules;

namespace Zhupi.Checking.Tests.Spelling;

public class PersonalNamesTests
{
    [Theory]
    [InlineData("我的同學叫王心平，她從河內來。", "王心平")]
    [InlineData("我的同学叫王心平，她从河内来。", "王心平")]
    [InlineData("昨天陳怡婷請我吃飯。", "陳怡婷")]
    [InlineData("謝謝林老師。", "林")]
    [InlineData("我很高心。", "")]
    [InlineData("這個方法很簡單，周末常常用。", "")]
    [InlineData("他叫我馬上回家。", "")]
    public void The_characters_of_a_name_are_found(string text, string name)
    {
        var (sentence, names) = (Sentences.Of(text), Sentences.Model.Part<PersonalNames>());

        Assert.Equal(name, string.Concat(text.Where((_, at) => names.IsName(sentence, at))));
    }
}
