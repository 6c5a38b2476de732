using System.Text;
using System.Text.Json.Nodes;
using Zhupi.Checking.Explaining;
using Zhupi.Grading.Essays;
using Zhupi.Grading.Localization;
using Zhupi.Grading.Reports;

namespace Zhupi.Grading.Tests.Reports;

public class ReportFileTests
{
    [Fact]
    public async Task The_report_has_the_shape_that_scripts_rely_on()
    {
        var report = JsonNode.Parse(
            await Made.TextAsync("json", Made.Essay(Made.EveryType), Made.Essay("很好。", "2", "unknown", "unknown", "Thai")))!;

        Assert.Equal(("spring", "checker-1"), ((string)report["batch"]!, (string)report["checker"]!));
        Assert.Equal(
            [2, 31, 6, 5, 1],
            new[] { "essays", "characters", "sentences", "errors", "learners" }.Select(name => (int)report["totals"]![name]!));
        Assert.Equal(
            """{"spelling":1,"redundant":1,"missing":1,"selection":1,"order":1}""", report["levels"]!["A2"]!["byType"]!.ToJsonString());
        Assert.Equal(["A2", "unknown"], report["levels"]!.AsObject().Select(level => level.Key));
        Assert.Equal(1, (int)report["learners"]!["S01"]!["byCategory"]!["measure-word"]!);
        Assert.Equal(3.5, (double)report["l1"]!["Japanese"]!["estimatedGrammarErrors"]!);
        Assert.True((bool)report["l1"]!["Thai"]!["small"]!);
        Assert.Equal("""[{"source":"made.csv","row":12,"reason":"It has no Chinese character."}]""", report["rejected"]!.ToJsonString());
        Assert.Empty(report["warnings"]!.AsArray());
    }

    [Fact]
    public async Task An_essays_line_has_its_text_and_findings_in_the_language_asked_for()
    {
        var line = JsonNode.Parse(await Made.FileAsync("jsonl", [Made.Essay("😀高[心>興:similar-sound]。", "7")], Language.TraditionalChinese))!;
        var finding = line["findings"]![0]!;

        Assert.Equal(["7", "S01", "A2", "😀高心。"], new[] { "essayId", "learnerId", "level", "text" }.Select(name => (string)line[name]!));
        Assert.Equal(
            ["offset", "length", "original", "type", "category", "rule", "suggestions", "confidence", "message"],
            finding.AsObject().Select(field => field.Key));
        Assert.Equal((3, "spelling"), ((int)finding["offset"]!, (string)finding["type"]!));
        Assert.StartsWith("「心」應寫作「興」", (string)finding["message"]!);
    }

    [Fact]
    public async Task M2_counts_characters_within_each_sentence() => Assert.Equal(
        """
        S 😀 我 很 高 心 。
        A 4 5|||S:SPELL|||興|||REQUIRED|||-NONE-|||0

        S 很 好 。
        A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

        S 他 是 做 三 書
        A 1 2|||R|||-NONE-|||REQUIRED|||-NONE-|||0
        A 2 3|||UNK|||做|||REQUIRED|||-NONE-|||0
        A 5 5|||M|||以 後|||REQUIRED|||-NONE-|||0


        """,
        await Made.TextAsync("m2", Made.Essay("😀 我很高[心>興:similar-sound]。很好。\n 他[是>:shi][做>?:word-choice]三書[>以後:time-phrase]")));

    [Fact]
    public async Task Every_format_can_be_written_for_a_batch_without_essays()
    {
        foreach (var format in ReportFormat.All)
        {
            Assert.Equal(format.Id is "jsonl" or "m2", (await Made.FileAsync(format.Id, [])).Length == 0);
        }
    }

    [Fact]
    public async Task A_report_that_fails_leaves_the_older_files_whole()
    {
        var folder = Directory.CreateTempSubdirectory();
        using var batch = new GradedBatch("spring", "checker-1");
        batch.Add(Made.Essay(Made.EveryType));
        var source = batch.ToSource(Language.English);
        await ReportFormat.WriteAllAsync(source, folder.FullName, CancellationToken.None);
        var before = Sizes();

        var broken = source with { Essays = source.Essays.Select<GradedEssay, GradedEssay>(GradedEssay (_) => throw new IOException()) };
        await Assert.ThrowsAsync<IOException>(() => ReportFormat.WriteAllAsync(broken, folder.FullName, CancellationToken.None));

        Assert.Equal(ReportFormat.All.Count, before.Count);
        Assert.Equal(before, Sizes());
        folder.Delete(recursive: true);

        List<(string, long)> Sizes() => [.. folder.GetFiles().Select(file => (file.Name, file.Length)).Order()];
    }

    [Fact]
    public async Task Names_classes_and_scores_are_reported_and_classes_have_statistics_as_levels_do()
    {
        GradedEssay[] essays = [Made.Essay(Made.EveryType).Annotated("王小明", "甲班", "A-"), Made.Essay("很好。", "2", "S02", "B1")];
        var report = JsonNode.Parse(await Made.TextAsync("json", essays))!;
        var line = JsonNode.Parse(await Made.TextAsync("jsonl", essays[0]))!;

        Assert.Equal(["王小明", "甲班", "A-"], new[] { "learnerName", "class", "teacherScore" }.Select(name => (string)line[name]!));
        Assert.True(JsonNode.DeepEquals(report["levels"]!["A2"], report["classes"]!["甲班"]));
        Assert.True(JsonNode.DeepEquals(report["levels"]!["B1"], report["classes"]!["unknown"]));
        Assert.Equal(["王小明", "甲班"], new[] { "learnerName", "class" }.Select(name => (string)report["learners"]!["S01"]![name]!));
    }

    [Theory]
    [InlineData("json", true)]
    [InlineData("html", false)]
    public async Task A_warning_is_in_the_language_asked_for_and_a_page_advises_no_option(string format, bool advisesOption)
    {
        var file = await Made.FileAsync(format, [], Language.SimplifiedChinese, Message.Of("value.ambiguousDate", "3/5/2026"));

        Assert.Contains("日期3/5/2026分不出月和日", Encoding.UTF8.GetString(file), StringComparison.Ordinal);
        Assert.Equal(advisesOption, Encoding.UTF8.GetString(file).Contains("--dates", StringComparison.Ordinal));
    }
}
