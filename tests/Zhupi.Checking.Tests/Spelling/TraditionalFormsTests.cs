using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Tests.Rules;

namespace Zhupi.Checking.Tests.Spelling;

public class TraditionalFormsTests
{
    [Theory]
    [InlineData("头发", "頭髮")]
    [InlineData("出发", "出發")]
    [InlineData("面包", "麵包")]
    [InlineData("水面", "水面")]
    [InlineData("上游", "上游")]
    [InlineData("胡子", "鬍子")]
    public void A_correction_takes_the_forms_of_its_word_whatever_stands_beside_it(string folded, string written) =>
        Assert.Equal(written, Sentences.Model.Part<TraditionalForms>().Unfold(Sentences.Of("這個的"), 2, 2, folded));
}
