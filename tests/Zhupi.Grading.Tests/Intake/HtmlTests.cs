using Zhupi.Grading.Intake;

namespace Zhupi.Grading.Tests.Intake;

public class HtmlTests
{
    [Theory]
    [InlineData("<p>一<b>二</b></p>\n  <p>三<br>四 <i>a</i> b</p>", "一二\n三\n四 a b")]
    [InlineData("<!doctype html><title>题</title><style>p{}</style><script>说()</script><p>我很\n   好&#12290;&amp;", "我很好。&")]
    [InlineData("<p><ruby>好<rp>(</rp><rt>hǎo</rt></ruby><del>心</del><span style='display: none'>藏</span>", "好")]
    [InlineData("<pre>一  二\n三</pre>", "一  二\n三")]
    [InlineData("<table><tr><td>姓名</td><td>小明</td></tr></table><p>我很好。", "姓名\n小明\n我很好。")]
    public void A_page_gives_the_text_that_a_browser_shows(string html, string text) =>
        Assert.Equal(text, Batch.Read("a.html", html).Clean.Single().Text);

    [Theory]
    [InlineData("a.html")]
    [InlineData("a.xls")]
    public void A_page_that_is_a_table_of_essays_is_read_as_one(string name) => Assert.Equal(
        [("007", "我很好。\n你呢？")],
        Batch.Read(name, "<html><table><tr><th colspan=2>期中<tr><th>學號<th>作文<tr><td>007<td>我很好。<br>你呢？</table>").Clean
            .Select(essay => (essay.LearnerId, essay.Text)));

    [Fact]
    public void The_declared_encoding_settles_a_doubt() =>
        Assert.Equal("蠡", Batch.Read("a.html", Batch.Bytes("<meta charset=gbk><p>蠡", "gb18030")).Clean.Single().Text);

    [Fact]
    public void A_page_of_only_a_picture_is_told_so() =>
        Assert.Matches("only pictures", Batch.Read("a.html", "<p><img src='essay.jpg'></p>").Rejected.Single().Reason);

    [Fact]
    public void A_page_too_deep_or_too_long_is_refused()
    {
        Assert.Matches("damaged", Batch.Refusal("a.html", string.Concat(Enumerable.Repeat("<div>", 100_000))));
        Assert.Matches("beyond the limit", Batch.Refusal("a.html", new string('好', 60_000), new Limits { RowCharacters = 10_000 }));
    }
}
