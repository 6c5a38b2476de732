using Zhupi.Checking;
using Zhupi.Grading.Intake;
using Zhupi.Pipeline.Batches;
using Zhupi.Pipeline.Rules;
using Zhupi.Pipeline.Statistics;
using Zhupi.Pipeline.Tests.Support;

namespace Zhupi.Pipeline.Tests.Batches;

public class BatchTests(Azurite azurite) : StorageTest(azurite)
{
    [Theory]
    [InlineData("exam.csv", "exam")]
    [InlineData("2026/exam.csv", "2026/exam")]
    [InlineData("2026.03/exam", "2026.03/exam")]
    [InlineData("exam.v2.csv", "exam.v2")]
    [InlineData("a/.csv", "a/.csv")]
    public void A_batch_is_named_after_its_blob(string blob, string name) => Assert.Equal(name, BatchName.OfBlob(blob));

    [Theory]
    [InlineData("")]
    [InlineData("/exam")]
    [InlineData("a//b")]
    [InlineData("../exam")]
    [InlineData("2026./exam")]
    [InlineData("a\\b")]
    [InlineData("a\nb")]
    public void A_name_that_storage_would_alter_is_refused(string name) =>
        Assert.Throws<UnreadableBatchException>(() => BatchName.ToBlob(name, "exam.csv"));

    [Fact]
    public async Task Batches_whose_names_begin_alike_stay_apart()
    {
        Exam[] exams = [Exam.Of(1, "exam.csv"), Exam.Of(2, "exam.2.csv"), Exam.Of(3, "exam/a.csv"), Exam.Of(4, "Exam.csv")];
        foreach (var exam in exams)
        {
            await GradeAsync(exam);
        }

        await Healthy.Service.DeleteAsync("exam", CancellationToken.None);

        var left = await Healthy.Service.ListAsync(CancellationToken.None);
        Assert.Equal([("Exam", 4), ("exam.2", 2), ("exam/a", 3)], left.Select(status => (status.Batch, status.Report!.Essays)));
        Assert.Equal(3, (await EverythingStoredAsync()).Count(name => name.StartsWith("uploads/", StringComparison.Ordinal)));
    }

    [Fact]
    public async Task The_same_name_with_another_extension_replaces_the_batch_even_within_a_second()
    {
        var (first, second) = (Exam.Of(2, "exam.txt"), Exam.Of(3, "exam.csv"));
        foreach (var (older, newer) in new[] { (first, second), (second, first) })
        {
            await Healthy.UploadAsync(older);
            Assert.True((await Healthy.UploadAsync(newer)).Replaced);
            await Healthy.SweepAsync();
            await DrainAsync();

            await AssertGradedOnceAsync(newer);
            Assert.DoesNotContain($"uploads/{older.FileName}", await EverythingStoredAsync());
        }
    }

    [Fact]
    public async Task Settings_travel_as_metadata_and_a_batch_s_rules_apply_on_top_of_the_school_s()
    {
        var (school, own) = (new RuleFile("school.yaml", "allow: [高心]"), new RuleFile("own.yaml", "allow: [我門]"));
        await Healthy.Get<RuleStore>().WriteSchoolAsync(school, CancellationToken.None);
        var blob = await Healthy.Get<RuleStore>().WriteForBatchAsync("exam", own, CancellationToken.None);
        var exam = Exam.Of(6);

        var renamed = exam with { Csv = exam.Csv.Replace(",text\n", ",第二題\n", StringComparison.Ordinal) };
        await DropAsync(
            renamed, new() { ["Sensitivity"] = "thorough", ["columns"] = $"text={Uri.EscapeDataString("第二題")}", ["rules"] = blob });
        await Healthy.SweepAsync();
        await DrainAsync();

        await AssertGradedOnceAsync(exam, await exam.DirectReportAsync(Sensitivity.Thorough, Exam.RulesOf(school, own)));
    }

    [Theory]
    [InlineData("sensitivity", "keen", "“keen” is not a sensitivity")]
    [InlineData("rules", "nowhere.yaml", "no such blob")]
    [InlineData("columns", "text=missing", "exam.csv")]
    public async Task An_upload_that_cannot_be_read_fails_at_once_and_the_earlier_report_stays(string key, string value, string cause)
    {
        var exam = Exam.Of(2);
        await GradeAsync(exam);
        await DropAsync(exam with { Csv = "a,b\n1,2\n" }, new() { [key] = value });
        await Healthy.SweepAsync();
        await DrainAsync();

        var status = await Healthy.StatusAsync(exam);
        Assert.Equal("failed", status.State);
        Assert.Contains(cause, status.Cause, StringComparison.Ordinal);
        Assert.Equal(await exam.DirectReportAsync(), await StoredReportAsync(exam));
    }

    [Fact]
    public async Task An_essay_too_long_for_a_message_and_ids_that_are_no_legal_keys_are_graded()
    {
        string[] learners = ["A/1", "A_1", "A#1", "a_1", "O'Neil", "A?1\\", new('王', 600)];
        var essay = string.Concat(Enumerable.Repeat("我喜歡學中文，", 2_450)) + "我很高心。";
        var exam = Exam.Of([.. learners.Select(learner => (learner, "我很高心。")), ("long", essay)]);

        await GradeAsync(exam);

        await AssertGradedOnceAsync(exam);
        foreach (var learner in learners)
        {
            var (history, _) = await Healthy.Get<StoredReports>().LearnerAsync(learner, batch: null, CancellationToken.None);
            Assert.Equal(1, Assert.Single(history.Batches).Tally.Essays);
        }
    }
}
