using System.Text.Json.Nodes;
using Zhupi.Grading.Essays;
using Zhupi.Grading.Scoring;
using Zhupi.Grading.Tests.Flags;

namespace Zhupi.Grading.Tests.Reports;

public class ScreeningReportTests
{
    private static readonly GradedEssay[] Batch =
    [
        Made.Essay("我很好。", id: "short", learner: "S1", level: "unknown"),
        Scored("first", Screened.Trip, title: "旅行"),
        Scored("second", Screened.Trip, title: "旅行"),
        Scored("own", Screened.Own(1), title: "我的家"),
    ];

    [Fact]
    public async Task The_report_begins_with_the_flagged_essays_and_among_them_with_the_duplicates()
    {
        var report = await ReportAsync(Batch);

        Assert.True(report.IndexOf("flagged") < report.IndexOf("totals"));
        Assert.Equal("""{"duplicate":2,"too-short":1}""", report["flagged"]!["byFlag"]!.ToJsonString());
        Assert.Equal(["first", "second", "short"], report["flagged"]!["list"]!.AsArray().Select(essay => (string)essay!["essayId"]!));
        Assert.Equal(
            [("unknown", 1), ("我的家", 1), ("旅行", 2)],
            report["titles"]!.AsObject().Select(title => (title.Key, (int)title.Value!["essays"]!)));
    }

    [Fact]
    public async Task An_essays_line_has_its_flags_and_says_why_it_has_no_score()
    {
        var lines = (await Made.TextAsync("jsonl", Batch)).TrimEnd().Split('\n').Select(line => JsonNode.Parse(line)!).ToList();

        Assert.Equal(
            ["""["too-short"]""", """["duplicate"]""", """["duplicate"]""", "[]"], lines.Select(line => line["flags"]!.ToJsonString()));
        Assert.Equal(["no-level", null, null, null], lines.Select(line => (string?)line["noScore"]));
        Assert.Equal((string)lines[2]["key"]!, (string)lines[1]["flagDetails"]![0]!["other"]!["key"]!);
        Assert.Equal("100% of it also stands in essay second by by-second.", (string)lines[1]["flagDetails"]![0]!["message"]!);
    }

    [Fact]
    public async Task In_a_CSV_file_the_flags_come_after_the_released_columns()
    {
        var rows = (await Made.TextAsync("essays-csv", Batch)).Split("\r\n");

        Assert.EndsWith(",text,flags,no_score", rows[0]);
        Assert.EndsWith(",我很好。,too-short,no-level", rows[1]);
    }

    [Fact]
    public async Task A_score_from_before_repeats_counted_once_asks_for_a_regrade() => Assert.Contains(
        "until the batch is graded again", await Made.TextAsync("jsonl", Scored("padded", Screened.Trip + Screened.Trip)));

    [Fact]
    public async Task Scores_are_compared_with_the_teachers_within_each_level_and_the_widest_gap_is_named()
    {
        (string Level, string Mark, int Score)[] marks =
        [
            ("A2", "60", 10), ("A2", "7/10", 30), ("A2", "８０分", 50), ("A2", "90%", 70), ("A2", "absent", 99),
            ("B1", "C", 90), ("B1", "b-", 20), ("B1", "B", 40), ("B1", "A", 60),
        ];

        var agreement = (await ReportAsync([.. marks.Select((essay, index) =>
            Scored($"{index}", Screened.Own(index), essay.Level, essay.Score).Annotated(null, score: essay.Mark))]))["agreement"]!;

        // Spearman's correlation is 1 at A2 and −0.2 at B1.
        Assert.Equal((8, 0.4), ((int)agreement["essays"]!, (double)agreement["correlation"]!));
        Assert.True((double)agreement["low"]! < 0);
        Assert.Equal(
            ["60", "7/10", "８０分", "90%", "C", "b-", "B", "A"],
            agreement["byTeacherScore"]!.AsArray().Select(band => (string)band!["teacherScore"]!));
        var widest = agreement["differing"]![0]!;
        Assert.Equal(("5", 12, 88), ((string)widest["essayId"]!, (int)widest["teacherPercentile"]!, (int)widest["scorePercentile"]!));
    }

    [Fact]
    public async Task Marks_that_are_all_alike_show_no_agreement()
    {
        var essays = Enumerable.Range(0, 9).Select(index => Scored($"{index}", Screened.Own(index), score: index));

        Assert.Null((await ReportAsync([.. essays.Select(graded => graded.Annotated(null, score: "A"))]))["agreement"]);
    }

    [Theory]
    [InlineData("甲上", "甲")]
    [InlineData("甲下", "乙上")]
    [InlineData("優", "良")]
    [InlineData("A−", "B+")]
    [InlineData("8,5", "8")]
    public void Marks_rank_as_teachers_mean_them(string better, string worse)
    {
        var (high, low) = (TeacherMark.Parse(better)!, TeacherMark.Parse(worse)!);

        Assert.Equal((high.Kind, true), (low.Kind, high.Value > low.Value));
    }

    private static GradedEssay Scored(string id, string text, string level = "A2", int score = 50, string? title = null) =>
        Made.Essay(text) with
        {
            Essay = Screened.Essay(id, text, title: title, level: level),
            Score = new EssayScore(score, level, new ScoreReasons(50, 50, 50, 50, 50)),
        };

    private static async Task<JsonObject> ReportAsync(GradedEssay[] essays) =>
        JsonNode.Parse(await Made.TextAsync("json", essays))!.AsObject();
}
