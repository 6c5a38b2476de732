using static Zhupi.Checking.Tests.Diagnosing.Shipped;

namespace Zhupi.Checking.Tests.Diagnosing;

public class SpellingTests
{
    [Theory]
    [InlineData("我很高心。", "我很高興。", "similar-sound")]
    [InlineData("我很高心，谢谢你。", "我很高兴，谢谢你。", "similar-sound")]
    [InlineData("這件事我想自已決定。", "這件事我想自己決定。", "similar-shape")]
    [InlineData("他跑的很快。", "他跑得很快。", "de-particle")]
    [InlineData("我喜歡吃面包。", "我喜歡吃麵包。", "variant-character")]
    [InlineData("這跟我沒有關系。", "這跟我沒有關係。", "variant-character")]
    [InlineData("我們學校的图書館很漂亮。", "我們學校的圖書館很漂亮。", "variant-character")]
    [InlineData("我们学校的圖书馆很漂亮。", "我们学校的图书馆很漂亮。", "variant-character")]
    [InlineData("這裡的天気很熱。", "這裡的天氣很熱。", "variant-character")]
    [InlineData("很多人來臺灣光觀。", "很多人來臺灣觀光。", "swapped-characters")]
    public void Mends_a_misspelling_in_the_writers_script(string written, string meant, string category)
    {
        var finding = Assert.Single(Misspellings(written));

        Assert.Equal(meant, Mended(written, [finding]));
        Assert.Equal(category, finding.Category);
    }

    [Theory]
    [InlineData("我的同學叫王心平，她從河內來。")]
    [InlineData("頭髮乾了，我們出發吧。")]
    [InlineData("我用iPhone看NBA，考了TOCFL B1。")]
    [InlineData("皇后住在城堡後面，離這裡三公里。")]
    [InlineData("他看着我，说这位作家很著名。")]
    public void Leaves_correct_text_alone(string text) => Assert.Empty(Misspellings(text));

    [Fact]
    public void Offsets_count_utf16_units_of_the_text_as_written()
    {
        const string Text = "😀𠮷 他說：“好……”　我很高心。";

        var finding = Assert.Single(Misspellings(Text));

        Assert.Equal((Text.IndexOf('心'), 1, "心"), (finding.Offset, finding.Length, finding.Original));
    }

    [Fact]
    public void Offsets_run_on_through_a_long_text() =>
        Assert.Equal(703, Assert.Single(Misspellings(string.Concat(Enumerable.Repeat("我喜歡學中文，", 100)) + "我很高心。")).Offset);

    [Fact]
    public void Finds_every_repeat() => Assert.Equal([1, 6], Misspellings("我門吃飯，我門喝茶。").Select(finding => finding.Offset));

    [Fact]
    public void Mends_several_characters_in_one_clause()
    {
        const string Text = "我覺的他門很高心。";

        Assert.Equal("我覺得他們很高興。", Mended(Text, Misspellings(Text)));
    }
}
