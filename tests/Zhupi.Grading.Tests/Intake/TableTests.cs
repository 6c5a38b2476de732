using Zhupi.Grading.Intake;

namespace Zhupi.Grading.Tests.Intake;

public class TableTests
{
    [Theory]
    [InlineData("Student ID,CEFR Level,Native Language,Essay")]
    [InlineData(" LEARNER_ID , Level , L1 , TEXT ")]
    [InlineData("學號,等級,母語,作文")]
    [InlineData("学号,级别,母语,作文内容")]
    [InlineData("學　號：,ＣＥＦＲ,第一語言,作文（必填）")]
    [InlineData("學號 Student ID,Level / 等級,母語(L1),\"作文\nEssay\"")]
    [InlineData("学籍番号,レベル,母語,本文")]
    [InlineData("학번,등급,모국어,작문")]
    public void Headers_are_known_in_any_spelling(string header)
    {
        var essay = Batch.Read("a.csv", $"{header}\n007,b1,ja,我很好。\n").Clean.Single();

        Assert.Equal(("007", "B1", "Japanese", "我很好。"), (essay.LearnerId, essay.Level, essay.L1, essay.Text));
    }

    [Theory]
    [InlineData("班級,座號,作文\n甲,5,我很好。\n乙,5,你好。", "甲-5 乙-5")]
    [InlineData("考生,姓名,作文\nS01,王明,我很好。\nS02,王明,你好。", "S01 S02")]
    public void Learners_who_share_a_seat_or_a_name_stay_apart(string table, string learners) =>
        Assert.Equal(learners.Split(' '), Batch.Read("a.csv", table).Essays.Select(essay => essay.LearnerId));

    [Fact]
    public void Tags_in_a_comment_do_not_make_a_page_too_deep()
    {
        var styles = string.Concat(Enumerable.Repeat("<w:LsdException Locked=\"false\"/>", 400));

        var essay = Assert.Single(Batch.Read("a.html", $"<html><!--[if gte mso 9]>{styles}<![endif]--><p>我很好。</p></html>").Essays);

        Assert.Equal("我很好。", essay.Text);
    }

    [Fact]
    public void Rows_are_numbered_as_a_spreadsheet_shows_them()
    {
        var batch = Batch.Read("a.csv", "sep=,\n作文\n\n,id,,text\n,1,,\"一\n二\"\n,,,\n,2,,\n,3,,hello\n,4,,三");

        Assert.Equal([4, 8], batch.Essays.Select(essay => essay.Row));
        Assert.Equal(
            [("a.csv", 6, "The essay is empty."), ("a.csv", 7, "The essay has no Chinese character.")],
            batch.Rejected.Select(rejection => (rejection.Source, rejection.Row, rejection.Reason)));
    }

    [Theory]
    [InlineData("id,text\n1,　 我 很\u200B好 ,\n", "　 我 很\u200B好 ")]
    [InlineData("id,text\n1,\"一\r\n二\"\r\n", "一\r\n二")]
    [InlineData("id,text\n1,他說\"好\"。\n", "他說\"好\"。")]
    [InlineData("id,text\n1,\"一\n二\" \n", "一\n二")]
    [InlineData("id, text\n1, \"一, 二\"\n", "一, 二")]
    [InlineData("text\n我很好,你呢;他呢\n", "我很好,你呢;他呢")]
    [InlineData("text\n𠮷\n\u001A", "𠮷")]
    public void An_essay_is_kept_as_it_was_written(string file, string text) =>
        Assert.Equal(text, Batch.Read("a.csv", file).Clean.Single().Text);

    [Theory]
    [InlineData("1,我很好,你呢?", "我很好,你呢?")]
    [InlineData("1,\"好\"他說。", "\"好\"他說。")]
    [InlineData("1,\"他說\"好\"。\"", "他說\"好\"。")]
    public void Quotes_left_out_by_hand_cost_a_warning_and_no_text(string row, string text)
    {
        var batch = Batch.Read("a.csv", $"id,text\n{row}\n");

        Assert.Equal((text, 2), (batch.Essays.Single().Text, batch.Warnings.Single().Row));
    }

    [Theory]
    [InlineData("\"一,A2")]
    [InlineData("一,二,A2")]
    public void A_malformed_row_costs_only_itself(string row)
    {
        var batch = Batch.Read("a.csv", $"text,level\r\n{row}\r\n三,B1\r\n\"四\",B2\r\n\"五");

        Assert.Equal([("三", 3), ("四", 4)], batch.Essays.Select(essay => (essay.Text, essay.Row)));
        Assert.Equal([2, 5], batch.Rejected.Select(rejection => rejection.Row));
    }

    [Fact]
    public void A_second_header_further_down_is_followed()
    {
        var essays = Batch.Read("a.csv", "学号,作文\n1,一\n\uFEFF学号,作文\n2,二\n作文,学号\n三,3\n").Clean;

        Assert.Equal([("1", "一"), ("2", "二"), ("3", "三")], essays.Select(essay => (essay.LearnerId, essay.Text)));
    }

    [Fact]
    public void The_surest_header_wins() =>
        Assert.Equal("07", Batch.Read("a.csv", "姓名,學號,answer,text\n小明,07,對,我很好。").Clean.Single().LearnerId);

    [Fact]
    public void A_choice_between_two_likely_columns_of_essays_is_told()
    {
        var batch = Batch.Read("a.csv", "作文,作文內容\n我的家,我家有五口人。");

        Assert.Equal("我家有五口人。", batch.Essays.Single().Text);
        Assert.Contains("--columns text=1", batch.Warnings.Single().Reason, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("", "empty")]
    [InlineData("\r\n,,\r\n", "empty")]
    [InlineData("id,text\n", "no essays under it")]
    [InlineData("學號,姓名,我的家\n", "no essays under it")]
    [InlineData("作文,作文\n一,二", "--columns text=1")]
    [InlineData("作文\n學號,等級,Aufsatz\n1,B1,好", "“學號”, “等級”, “Aufsatz”.*--columns")]
    [InlineData("Nr,Art,Aufsatz\n1,信,好", "“Nr”, “Art”, “Aufsatz”")]
    [InlineData("1,B1,我很好。", "no header row")]
    public void A_table_without_essays_is_refused_with_cause_and_cure(string file, string message) =>
        Assert.Matches($"^a.csv: .*{message}", Batch.Refusal("a.csv", file));

    [Theory]
    [InlineData("Nr;\"Aufsatz, 1\";text\n07;我很好。;x", "learner_id=nr,text=Aufsatz, 1")]
    [InlineData("作文,作文,學號\n一,我很好。,07", "text=2")]
    [InlineData("07;B1;我很好。", "text=3,learner_id=1")]
    public void Columns_can_be_named_or_numbered(string file, string columns)
    {
        var essay = Batch.Read("a.csv", file, IntakeSettings.Parse(columns: [columns])).Clean.Single();

        Assert.Equal(("07", "我很好。"), (essay.LearnerId, essay.Text));
    }

    [Fact]
    public void A_named_column_that_is_missing_is_told() =>
        Assert.Matches("“Niveau”", Batch.Read("a.csv", "text\n好", IntakeSettings.Parse(columns: ["level=Niveau"])).Warnings[0].Reason);

    [Fact]
    public void Ids_keep_their_zeros_and_a_repeated_one_keeps_both_essays()
    {
        var batch = Batch.Read("a.csv", "id,text\n007,一\n=\"008\",二\n'009,三\n００７ ,四\n,五\n2.02E+11,六");

        Assert.Equal(["007", "008", "009", "007", "#5", "2.02E+11"], batch.Essays.Select(essay => essay.EssayId));
        Assert.Equal([5, 7], batch.Warnings.Select(warning => warning.Row));
    }

    [Theory]
    [InlineData("學號\t作文\n1\t一\n2\t二", 2)]
    [InlineData("text\n一\n二", 2)]
    [InlineData("作文\n\t我的家,很大。\n\t我愛我的家,真的。", 1)]
    [InlineData("姓名：小明\n學號：07\n我很好。", 1)]
    [InlineData("老師要我們寫,題目,日期,內容,都不能少。\n我寫了,很久,才,寫完,了。", 1)]
    [InlineData("[作文]我很好。", 1)]
    public void A_text_file_is_a_table_only_if_it_has_a_header(string file, int essays) =>
        Assert.Equal(essays, Batch.Read("a.txt", file).Clean.Count);
}
