using Zhupi.Grading.Intake;
using static Zhupi.Grading.Tests.Intake.PdfFile;

namespace Zhupi.Grading.Tests.Intake;

public class PdfTests
{
    [Fact]
    public void Lines_that_were_wrapped_are_joined_across_pages_and_paragraphs_stay_apart() => Assert.Equal(
        "我的朋友\n他是我在北京认识的好朋友，我们常常一起吃饭。\n明年他要回国了，我会想他的。",
        Batch.Read("a.pdf", Of(
            Line("我的朋友", 110, 760) + Line("他是我在北京认识的好", 70, 730) + Line("朋友，我们常常一起吃饭。", 30, 700)
                + Line("明年他要回国了，我会", 70, 670) + Line("1", 140, 20),
            Line("想他的。", 30, 760) + Line("2", 140, 20))).Clean.Single().Text);

    [Fact]
    public void Radicals_pinyin_guides_and_letters_drawn_twice_give_the_characters_that_were_typed() => Assert.Equal(
        "很高兴",
        Batch.Read("a.pdf", Of(Line("很", 30, 700) + Line("很", 31, 700) + Line("gāo", 50, 722, size: 6) + Line("⾼兴", 50, 700)))
            .Clean.Single().Text);

    [Fact]
    public void A_scan_is_refused_and_a_scanned_page_among_typed_ones_is_told()
    {
        Assert.Matches("is a scan.*Type the essay", Batch.Refusal("a.pdf", Of(Picture)));
        Assert.Matches("only pictures.*: 2", Batch.Read("a.pdf", Of(Line("我很好。", 30, 700), Picture)).Warnings.Single().Reason);
    }

    [Fact]
    public void What_its_streams_unpack_to_is_held_to_the_limits()
    {
        var file = Of(Line("好", 30, 700) + new string(' ', 200_000));

        Assert.Matches("when unpacked", Batch.Refusal("a.pdf", file, new Limits { ExpandedBytes = 100_000 }));
        Assert.Matches("beyond the limit", Batch.Refusal("a.pdf", file, new Limits { RowCharacters = 10_000 }));
    }
}
