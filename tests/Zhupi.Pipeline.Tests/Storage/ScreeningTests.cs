using Zhupi.Grading.Flags;
using Zhupi.Grading.Tallies;
using Zhupi.Pipeline.Batches;
using Zhupi.Pipeline.Management;
using Zhupi.Pipeline.Statistics;
using Zhupi.Pipeline.Tests.Support;

namespace Zhupi.Pipeline.Tests.Storage;

public class ScreeningTests(Azurite azurite) : ReviewingTest(azurite)
{
    // Model-written.
    private static readonly Exam Copied = new("copied.csv", """
        essay_id,learner_id,level,title,score,text
        E1,writer,A2,週末,5,上個週末，我和幾位同學搭火車到花蓮旅行。雖然一路上都在下雨，但是大家的心情並沒有受到影響，玩得很高心。
        E2,S2,A2,週末,4,星期六早上我先去市場買菜，下午在家打掃房間。晚上朋友來我家吃飯，我們一邊包餃子一邊聊天，很晚才睡覺。
        E3,S3,A2,我的家,3,我家有五個人，爸爸、媽媽、哥哥、妹妹和我。爸爸是醫生，媽媽是老師。哥哥在大學念書，妹妹還很小，我很愛他們。
        E4,S4,A2,我的家,3,我每天都很喜歡學中文。我每天都很喜歡學中文。我每天都很喜歡學中文。我每天都很喜歡學中文。
        E5,copier,A2,週末,4,上个周末，我跟几位同学坐火车到花莲旅行。虽然一路上都在下雨，可是大家的心情并没有受到影响，玩得很开心。
        """);

    [Fact]
    public async Task Essays_of_different_chunks_are_flagged_as_with_direct_and_a_review_changes_no_flag()
    {
        await GradeAsync(Copied);
        await AssertGradedOnceAsync(Copied);
        var essays = await EssaysAsync(Copied);
        await ReviewAsync(Healthy, Copied, essays[0]);

        await AssertExactAsync(Copied, reviews: 1);
        Assert.Equal(
            ["Duplicate", "", "", "Repetitive TooShort", "Duplicate"],
            essays.Select(graded => string.Join(' ', graded.Flags.Select(flag => flag.Kind))));
        var opened = await Healthy.Get<ReviewService>().EssayAsync(Copied.Name, essays[4].Key, CancellationToken.None);
        Assert.Equal(essays[0].Key, opened.Graded.Flags.Single().Other!.Key);
    }

    [Fact]
    public async Task A_report_over_all_batches_says_whose_each_flag_is_and_one_learners_names_nobody_else()
    {
        await GradeAsync(Copied);

        // Batches come in the order of their uploads, whose times are whole seconds.
        await Task.Delay(1_100);
        await GradeAsync(Copied with { FileName = "again.csv" });
        var reports = Healthy.Get<StoredReports>();

        using var all = await reports.OpenAsync(batch: null, learnerId: null, default, CancellationToken.None);
        using var one = await reports.OpenAsync(Copied.Name, "copier", default, CancellationToken.None);

        Assert.Equal([("copied", 3), ("again", 3)], all.Source.Screenings.Select(batch => (batch.Batch, batch.Screening.Flagged.Count)));
        Assert.Equal((10, 6L), (all.Source.Agreement!.Essays, all.Source.Groups.Titles["週末"].Essays));
        Assert.Equal(5, all.Source.Groups.Totals.Clusters.Count);
        Assert.Equal(FlagKind.Duplicate, (await one.Source.Essays.SingleAsync()).Flags.Single().Kind);
        Assert.DoesNotMatch(@"writer|""E[1-4]""", await Exam.TextOfAsync(one.Source));
    }

    [Fact]
    public async Task Erasing_a_learner_takes_their_name_out_of_the_other_essays_flag()
    {
        await GradeAsync(Copied);
        Assert.Contains("writer", await StoredReportAsync(Copied), StringComparison.Ordinal);

        await Healthy.Get<LearnerErasure>().EraseAsync("writer", batch: null, CancellationToken.None);

        Assert.DoesNotContain("writer", await StoredReportAsync(Copied), StringComparison.Ordinal);
        Assert.Empty((await EssaysAsync(Copied))[^1].Flags);
    }

    [Fact]
    public async Task A_tally_that_its_clusters_make_larger_than_a_property_is_stored_whole()
    {
        await GradeAsync(Copied);
        var (run, table) = ((await Healthy.Get<BatchTable>().FindAsync(Copied.Name, default))!.Published!, Healthy.Get<StatisticsTable>());
        var graded = (await EssaysAsync(Copied))[0];
        graded =
            graded with { Findings = [.. Enumerable.Range(0, 150).Select(index => graded.Findings[0] with { Category = $"c{index}" })] };
        using var tallies = new BatchTallies(Copied.Name);
        foreach (var learner in Enumerable.Range(0, Clusters.Most))
        {
            var essay = graded with { Essay = graded.Essay with { LearnerId = $"S{learner}" } };
            tallies.Groups.Add(essay.Essay, Tally.Of(essay));
        }

        await table.WriteAsync(run, tallies, CancellationToken.None);

        Assert.True(tallies.Groups.Totals.ToBytes().Length > StoredTally.MostBytes);
        Assert.Equal(tallies.Groups.Totals.ToBytes(), (await table.ReadGroupsAsync(run.Id, CancellationToken.None)).Totals.ToBytes());
    }
}
