using System.Collections.Concurrent;
using Zhupi.Checking;
using Zhupi.Grading.Tallies;
using Zhupi.Pipeline.Batches;
using Zhupi.Pipeline.Management;
using Zhupi.Pipeline.Reviews;
using Zhupi.Pipeline.Rules;
using Zhupi.Pipeline.Statistics;
using Zhupi.Pipeline.Tests.Support;

namespace Zhupi.Pipeline.Tests.Reviews;

public class ReviewTests(Azurite azurite) : ReviewingTest(azurite)
{
    private ReviewService Service => Healthy.Get<ReviewService>();

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Reviews_count_everywhere_at_once_outlive_a_regrade_and_can_be_withdrawn(bool isLarge)
    {
        const string Twice = "我很高心。他買了一本書。";
        var exam = Exam.Of([("S1", Twice), ("S2", "我很高心。我門走。"), ("", Twice), ("S1", Twice), ("", "我很高心。好。"), ("S3", Twice)]);
        var large = isLarge ? NewWorker(settings: AsIfLarge) : null;
        await GradeAsync(exam);
        var essays = await EssaysAsync(exam);
        foreach (var (done, index) in new[] { 3, 2, 1 }.Index())
        {
            await ReviewAsync(Healthy, exam, essays[index]);
            await AssertExactAsync(exam, reviews: done + 1, large);
        }

        Assert.Equal([false, true, true, true, false, false], (await EssaysAsync(exam)).Select(graded => graded.IsReviewed));
        await Healthy.Service.ReprocessAsync(exam.Name, engine: null, default);
        await DrainAsync();
        await AssertExactAsync(exam, reviews: 3, large);

        await Task.WhenAll(essays.Select(graded => Service.WithdrawAsync(exam.Name, graded.Key, Precondition.None, default)));
        await AssertGradedOnceAsync(exam);
    }

    [Fact]
    public async Task The_status_and_the_reports_over_all_batches_follow_a_review()
    {
        var (first, second) = (Exam.Of([("S1", "我很高心。")], "a.csv"), Exam.Of([("S1", "我很高心。")], "b.csv"));
        await GradeAsync(first);
        await GradeAsync(second);

        await Service.SaveAsync(second.Name, (await EssaysAsync(second))[0].Key, new([]), Precondition.None, default);

        var (learner, groups) = await NewWorker().Get<StoredReports>().LearnerAsync("S1", batch: null, default);
        Assert.Equal([1, 0], learner.Batches.Select(batch => batch.Tally.Errors.Count));
        Assert.Equal((1, 1), (groups.Levels["A2"].Errors.Count, groups.Levels["A2"][Total.ReviewedEssays]));
        Assert.Equal(
            [(1, 1, 0), (0, 1, 1)],
            (await Healthy.Service.ListAsync(default)).Select(status => status.Report!)
                .Select(report => (report.Errors, report.CheckerErrors, report.ReviewedEssays)));
    }

    [Fact]
    public async Task In_a_large_batch_a_review_costs_only_its_learner_s_essays_and_only_its_first_reader()
    {
        var exam = Exam.Of(Enumerable.Range(0, 12).Select(index => ($"S{index}", "我很高心。下課以後我想回家休息。")));
        await GradeAsync(exam);
        await ReviewAsync(Healthy, exam, (await EssaysAsync(exam))[5]);

        Assert.Equal(["results/000002.jsonl"], (await BlobsReadByANewWorkerAsync()).Where(blob => blob.Contains("results/")));
        Assert.Equal(["revision.json"], await BlobsReadByANewWorkerAsync());

        async Task<List<string>> BlobsReadByANewWorkerAsync()
        {
            ConcurrentQueue<string> blobs = [];
            var reader = NewWorker(settings: AsIfLarge, interception: new((call, send) =>
            {
                if (!Interception.IsWrite(call) && Interception.PathOf(call).Split('/', 4) is [_, "runs" or "reviews", _, var blob])
                {
                    blobs.Enqueue(blob);
                }

                return send();
            }));
            Assert.Equal(1, (await reader.Get<StoredReports>().GroupsAsync(exam.Name, default)).Totals[Total.ReviewedEssays]);
            return [.. blobs];
        }
    }

    [Fact]
    public async Task A_new_upload_keeps_the_reviews_of_unchanged_essays_and_tells_of_the_others()
    {
        const string Old = "我很高心。下課以後我想回家休息。";
        var exam = Exam.Of([("S1", "我很高心。昨天的天氣很好。"), ("S2", Old), ("S3", "我很高心。")]);
        await GradeAsync(exam);
        var before = await EssaysAsync(exam);
        await Task.WhenAll(before.Select(graded => ReviewAsync(Healthy, exam, graded)));

        await GradeAsync(Exam.Of([("S2", Old.Replace('想', '要')), ("S1", before[0].Essay.Text)]));

        using var report = await Healthy.Get<StoredReports>().OpenAsync(exam.Name, null, default, default);
        Assert.Equal(
            [(false, before[1].Key), (true, null)],
            await report.Source.Essays.Select(graded => (graded.IsReviewed, graded.OutdatedReview)).ToListAsync());
        Assert.Equal(["review.essayGone", "review.textChanged"], report.Remarks.Warnings.Select(warning => warning.Message!.Id).Order());
        var kept = await Service.FindAsync(exam.Name, before[1].Key, default);
        Assert.Equal((true, Old, "繼續加油"), (kept.IsOutdated, kept.Saved.Essay.Text, kept.Saved.Review.Comment));
        await Assert.ThrowsAsync<NotReadyException>(() => ReviewAsync(Healthy, exam, before[1]));

        await GradeAsync(exam);
        await AssertExactAsync(exam, reviews: 3);
        await Healthy.Service.DeleteAsync(exam.Name, default);
        Assert.Empty(await EverythingStoredAsync());
    }

    [Fact]
    public async Task An_allowed_word_holds_from_the_next_grading_and_leaves_the_school_s_file_and_old_verdicts_alone()
    {
        var (exam, school) = (Exam.Of([("S1", "我很高心。"), ("S2", "我很高心。我門一起去公園。")]), "# Ours.\nallow: [王心平]");
        await Healthy.Get<RuleStore>().WriteSchoolAsync(new("school.yaml", school), default);
        await GradeAsync(exam);
        await ReviewAsync(Healthy, exam, (await EssaysAsync(exam))[0]);

        string[] words = ["高心", "- 'x': #字\"", "我門"];
        await Task.WhenAll(words.Select(word => NewWorker().Get<AllowedWords>().AddAsync(word, default)));
        Assert.Equal(words[..2].Order(), (await Healthy.Get<AllowedWords>().RemoveAsync("我門", default)).Order());
        await Healthy.Service.ReprocessAsync(exam.Name, engine: null, default);
        await DrainAsync();

        Assert.Equal(["門"], (await EssaysAsync(exam))[1].Findings.Select(found => found.Original));
        Assert.Equal(school, (await Healthy.Get<RuleStore>().ReadSchoolAsync(default))!.Yaml);
        Assert.Equal(1, (await Healthy.Get<StoredReports>().GroupsAsync(exam.Name, default)).Totals.Verdicts["similar-sound"].Rejected);
    }

    [Fact]
    public async Task The_unsure_findings_are_what_a_thorough_check_adds_and_sway_no_finding()
    {
        var exam = Exam.Of([("S1", "我去年來台灣學中文，覺得很有意思的。我的朋友們都對我很好，所以我不想回去我的國家。他們常常幫忙我的功課，我很感動了。")]);
        await Healthy.UploadAsync(exam, new() { Sensitivity = Sensitivity.Careful });
        await DrainAsync();

        var (graded, _) = await Service.EssayAsync(exam.Name, (await EssaysAsync(exam))[0].Key, default);

        Assert.NotEmpty(graded.UnsureFindings!);
        Assert.Equal(MessagesAt(Sensitivity.Careful), graded.Findings.Select(found => found.Explain(default)));
        Assert.Equal(
            MessagesAt(Sensitivity.Thorough),
            graded.Findings.Concat(graded.UnsureFindings!).OrderBy(found => found.Offset).Select(found => found.Explain(default)));

        IEnumerable<string> MessagesAt(Sensitivity sensitivity) =>
            new Checker(CheckerModel.Default, new() { Fast = true, Sensitivity = sensitivity })
                .Check(graded.Essay.Text).Findings.Select(found => found.Explain(default));
    }
}
