using Zhupi.Grading.Intake;
using static Zhupi.Grading.Tests.Intake.OpenDocumentFiles;

namespace Zhupi.Grading.Tests.Intake;

public class OpenDocumentTests
{
    [Theory]
    [InlineData("<text:tab/>我<text:s text:c='2'/><text:span>很</text:span><text:line-break/>好", "\t我  很\n好")]
    [InlineData("<text:ruby><text:ruby-base>好</text:ruby-base><text:ruby-text>hǎo</text:ruby-text></text:ruby>", "好")]
    [InlineData("我<office:annotation><text:p>错字</text:p></office:annotation>好<text:note><text:p>注</text:p></text:note>", "我好")]
    public void A_text_gives_what_its_writer_sees(string paragraph, string text) =>
        Assert.Equal(text, Batch.Read("a.odt", Odt($"\n<text:p>{paragraph}</text:p>\n<text:p/>")).Clean.Single().Text);

    [Fact]
    public void Tracked_changes_are_accepted_and_told()
    {
        var batch = Batch.Read("a.odt", Odt("<text:tracked-changes><text:p>心</text:p></text:tracked-changes><text:p>興</text:p>"));

        Assert.Equal("興", batch.Essays.Single().Text);
        Assert.Contains("tracked changes", batch.Warnings.Single().Reason, StringComparison.Ordinal);
    }

    [Fact]
    public void A_locked_file_is_told_so() => Assert.Matches("password", Batch.Refusal("a.odt", Odt("", "<encryption-data/>")));

    [Fact]
    public void A_spreadsheet_is_read_as_it_is_shown()
    {
        var sheet = $"""
            <table:table-row table:number-rows-repeated='2'><table:table-cell table:number-columns-repeated='1024'/></table:table-row>
            {Rows(["學號", "日期", "", "", "作文"])}
            <table:table-row>
            <table:table-cell office:value='7' table:number-rows-spanned='2'><text:p>007</text:p></table:table-cell>
            <table:table-cell office:date-value='2026-03-05'><text:p>03/05/26</text:p></table:table-cell>
            <table:table-cell table:number-columns-repeated='2'/>{Cell("一\n二")}
            </table:table-row>
            <table:table-row><table:covered-table-cell/><table:table-cell table:number-columns-repeated='3'/>{Cell("三")}</table:table-row>
            <table:table-row table:number-rows-repeated='1048570'><table:table-cell/></table:table-row>
            """;

        var batch = Batch.Read("a.ods", Ods(("old", Rows(["作文"], ["四"])), ("春", sheet)));

        Assert.Equal(
            [("a.ods [春]", 4, "007", new DateOnly(2026, 3, 5), "一\n二"), ("a.ods [春]", 5, "007", null, "三")],
            batch.Essays.Select(essay => (essay.Source, essay.Row, essay.LearnerId, essay.Date, essay.Text)));
        Assert.Contains("hidden", batch.Warnings.Single().Reason, StringComparison.Ordinal);
    }

    [Fact]
    public void A_row_that_is_repeated_without_end_meets_the_limits() => Assert.Matches("when unpacked", Batch.Refusal(
        "a.ods",
        Ods(("a", $"{Rows(["text"])}<table:table-row table:number-rows-repeated='1000000'>{Cell("好")}</table:table-row>")),
        new Limits { ExpandedBytes = 100_000 }));
}
