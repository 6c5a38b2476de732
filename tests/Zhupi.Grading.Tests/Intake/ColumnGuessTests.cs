using Zhupi.Grading.Intake;

namespace Zhupi.Grading.Tests.Intake;

public class ColumnGuessTests
{
    private const string One = "昨天我和同屋去商店买东西，花了很多钱。";
    private const string Two = "我的爱好是打篮球,每个星期打三次.";

    [Theory]
    [InlineData("a.csv", $"學號,我的生活\n1,{One}\n2,\"{Two}\"")]
    [InlineData("a.csv", $"期中\n學號;評語;提示;Q3. 我的生活\n1;写得不错，要注意量词的用法。;写一百个字，不要查词典。;{One}\n2;;写一百个字，不要查词典。;{Two}")]
    [InlineData("a.json", $$"""[{"學號": 1, "我的生活": "{{One}}"}, {"我的生活": "{{Two}}", "學號": 2}]""")]
    public void The_column_of_long_Chinese_is_the_essay_and_its_header_the_title(string name, string file)
    {
        var batch = Batch.Read(name, file);

        Assert.Equal([("1", "我的生活", One), ("2", "我的生活", Two)], batch.Essays.Select(essay => (essay.LearnerId, essay.Title, essay.Text)));
        Assert.Matches("我的生活” holds long Chinese text", batch.Warnings.Single().Reason);
    }

    [Fact]
    public void So_it_is_where_no_header_at_all_is_known()
    {
        var batch = Batch.Read("a.csv", $"Nr,Art,Aufsatz\n1,作文,{One}\n2,作文,{One}");

        Assert.Equal([One, One], batch.Texts);
        Assert.Equal(["table.guessedColumn", "learner.noneInTable"], batch.Warnings.Select(warning => warning.Message!.Id));
    }

    [Theory]
    [InlineData("第一题,第二题", null)]
    [InlineData("作文（一）,作文（二）", null)]
    [InlineData("第一题,第二题", "text=第一题,text=第二题")]
    public void Several_such_columns_are_several_essays(string headers, string? columns)
    {
        var batch = Batch.Read(
            "a.csv", $"id,學號,{headers}\n7,S1,{One},\"{Two}\"\n8,S2,,{One}", IntakeSettings.Parse(columns: [columns ?? ""]));
        var titles = headers.Split(',');

        Assert.Equal(
            [("7-1", "S1", titles[0], One), ("7-2", "S1", titles[1], Two), ("8-2", "S2", titles[1], One)],
            batch.Essays.Select(essay => (essay.EssayId, essay.LearnerId, essay.Title, essay.Text)));
        Assert.Equal((0, columns is null ? 1 : 0), (batch.Rejected.Count, batch.Warnings.Count));
    }

    [Theory]
    [InlineData("姓名,學號", "王小明,S01", "S01", "王小明")]
    [InlineData("姓名,Email", "Na,", "Na", "Na")]
    [InlineData("Surname,First name", "Voss,Lena", "Lena Voss", "Lena Voss")]
    [InlineData("姓氏,名字", "王,小明", "王小明", "王小明")]
    [InlineData("Student,Email", "S01,a@school.example", "S01", null)]
    [InlineData("Q1. What is your name?,2) Your student ID", "Lena,007", "007", "Lena")]
    [InlineData("學號,姓名", "N/A,王小明", "王小明", "王小明")]
    [InlineData("Email,Name", "anonyme,Lena\u00A0Voss", "Lena Voss", "Lena Voss")]
    [InlineData("座號,姓名", "12,", "12", null)]
    public void A_learner_is_known_by_the_best_that_the_row_has(string headers, string cells, string id, string? name)
    {
        var essay = Batch.Read("a.csv", $"{headers},作文\n{cells},好").Clean.Single();

        Assert.Equal((id, name), (essay.LearnerId, essay.LearnerName));
    }

    [Fact]
    public void A_sheet_of_notes_beside_a_sheet_of_essays_is_not_taken_for_more()
    {
        var file = OfficeFiles.Xlsx([("Notes", OfficeFiles.SheetData(["须知"], [One])), ("甲班", OfficeFiles.SheetData(["作文"], ["好"]))]);

        Assert.Equal([("好", "甲班")], Batch.Read("a.xlsx", file).Essays.Select(essay => (essay.Text, essay.Class)));
    }

    [Fact]
    public void A_preview_says_where_things_were_found_and_knows_the_columns_of_a_table_that_is_refused()
    {
        var read = Preview($"學號,作文\n7,{One}");
        var (origin, characters) = read.Essays.Single();
        var refused = Preview("Nr,Aufsatz,Aufsatz,a=b\n7,好,很好,x");

        Assert.Equal(("column “學號”", "作文", One.Length, 1), ($"{origin.LearnerFrom}", origin.Column, characters, read.LearnerCount));
        Assert.Contains("No column of essays", refused.Refusal!.Message, StringComparison.Ordinal);
        Assert.Equal([("Nr", "7"), ("2", "好"), ("3", "很好"), ("4", "x")], refused.Columns.Select(column => (column.Value, column.Example)));

        static BatchPreview Preview(string csv) => BatchPreview.Read(new MemoryStream(Batch.Bytes(csv)), "a.csv", Batch.Context());
    }
}
