using Azure;
using Azure.Core;
using Zhupi.Pipeline.Batches;
using Zhupi.Pipeline.Management;
using Zhupi.Pipeline.Reviews;
using Zhupi.Pipeline.Storage;
using Zhupi.Pipeline.Tests.Support;

namespace Zhupi.Pipeline.Tests.Faults;

/// <summary>Reviews meet crashes, lost replies, other teachers, regrades and deletes.</summary>
public class ReviewFaultTests(Azurite azurite) : ReviewingTest(azurite)
{
    private static readonly Precondition FirstSave = new([], ["*"]);

    private readonly Exam exam = Exam.Of(6);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_worker_stopped_at_any_write_of_a_save_or_a_recount_leaves_exact_totals(bool afterTheWrite)
    {
        await GradeAsync(exam);
        var essays = await EssaysAsync(exam);
        var reviews = 0;
        for (var fatal = 1; fatal <= 2; fatal++)
        {
            var doomed = NewWorker(Interception.StopAtWrite(fatal, afterTheWrite));
            await Assert.ThrowsAsync<WorkerStopped>(async () =>
            {
                await ReviewAsync(doomed, exam, essays[fatal]);
                await StoredReportAsync(exam, doomed);
            });

            reviews += fatal > 1 || afterTheWrite ? 1 : 0;
            await AssertExactAsync(exam, reviews);
        }
    }

    [Fact]
    public async Task A_save_whose_reply_is_lost_is_no_conflict_and_one_that_is_sent_twice_counts_once()
    {
        await GradeAsync(exam);
        var (graded, writes) = ((await EssaysAsync(exam))[0], 0);
        var unlucky = NewWorker(retries: 1, interception: new(async (call, send) =>
        {
            await send();
            if (IsSave(call) && ++writes == 1)
            {
                throw new RequestFailedException("The connection broke.");
            }
        }));

        await ReviewAsync(unlucky, exam, graded, precondition: FirstSave);
        await ReviewAsync(Healthy, exam, graded);

        Assert.Equal(2, writes);
        await AssertExactAsync(exam, reviews: 1);
    }

    [Fact]
    public async Task Of_two_teachers_on_one_essay_the_slower_is_told_and_nothing_of_the_other_s_is_lost()
    {
        await GradeAsync(exam);
        var graded = (await EssaysAsync(exam))[0];
        SavedReview? other = null;
        Worker Slower() => NewWorker(Interception.Before(IsSave, async () => other = await ReviewAsync(Healthy, exam, graded, "quicker")));
        Precondition AsLastRead() => new([other!.Version.ETag], []);

        await Assert.ThrowsAsync<ReviewConflictException>(() => ReviewAsync(Slower(), exam, graded, "slower", FirstSave));
        await Assert.ThrowsAsync<ReviewConflictException>(() => ReviewAsync(Slower(), exam, graded, "slower", AsLastRead()));
        await Assert.ThrowsAsync<ReviewConflictException>(
            () => Slower().Get<ReviewService>().WithdrawAsync(exam.Name, graded.Key, AsLastRead(), default));

        Assert.Equal("quicker", (await EssaysAsync(exam))[0].Review!.Comment);
    }

    [Fact]
    public async Task A_recount_that_is_stored_after_a_newer_one_hides_no_review()
    {
        await GradeAsync(exam);
        var essays = await EssaysAsync(exam);
        await ReviewAsync(Healthy, exam, essays[0]);
        var slow = NewWorker(Interception.Before(IsRecount, async () =>
        {
            await ReviewAsync(Healthy, exam, essays[1]);
            await StoredReportAsync(exam);
        }));

        await StoredReportAsync(exam, slow);

        await AssertExactAsync(exam, reviews: 2, NewWorker(settings: AsIfLarge));
    }

    [Fact]
    public async Task Reviews_saved_at_every_step_of_a_regrade_whose_messages_come_twice_all_count_once()
    {
        await GradeAsync(exam);
        var (essays, reviews) = (await EssaysAsync(exam), 0);
        await Healthy.Service.ReprocessAsync(exam.Name, engine: null, default);
        var publishing = NewWorker(Interception.Before(
            call => Interception.IsWriteTo(call, "$batch"), () => ReviewAsync(Healthy, exam, essays[reviews++])));
        while (await ReceiveAsync() is [_, ..] deliveries)
        {
            await ReviewAsync(Healthy, exam, essays[reviews++]);
            await AssertExactAsync(exam, reviews);
            await publishing.HandleAsync([.. deliveries, .. deliveries]);
        }

        Assert.InRange(reviews, 4, 6);
        await AssertExactAsync(exam, reviews);
    }

    [Theory]
    [InlineData("/results/")]
    [InlineData("/reviews/")]
    [InlineData("/revision.json")]
    public async Task A_regrade_that_ends_in_the_middle_of_a_save_or_a_recount_loses_nothing_and_leaves_nothing(string blob)
    {
        await GradeAsync(exam);
        var overtaken = NewWorker(Interception.Before(
            call => Interception.PathOf(call).Contains(blob, StringComparison.Ordinal)
                && (blob == "/results/" || Interception.IsWrite(call)),
            async () =>
            {
                await Healthy.Service.ReprocessAsync(exam.Name, engine: null, default);
                await DrainAsync();
            }));

        await ReviewAsync(overtaken, exam, (await EssaysAsync(exam))[0]);
        var report = await StoredReportAsync(exam, overtaken);

        Assert.Equal("reprocess", (await Healthy.StatusAsync(exam)).Reason);
        await AssertExactAsync(exam, reviews: 1);
        await AssertGradedOnceAsync(exam, report);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_delete_in_the_middle_of_a_save_or_a_recount_leaves_nothing(bool inTheRecount)
    {
        await GradeAsync(exam);
        var graded = (await EssaysAsync(exam))[0];
        var late = NewWorker(Interception.Before(inTheRecount ? IsRecount : IsSave, () => Healthy.Service.DeleteAsync(exam.Name, default)));

        await Assert.ThrowsAsync<NotFoundException>(async () =>
        {
            await ReviewAsync(late, exam, graded);
            await StoredReportAsync(exam, late);
        });

        Assert.Empty(await EverythingStoredAsync());
    }

    [Fact]
    public async Task The_sweep_removes_a_review_that_a_dead_worker_saved_after_a_delete()
    {
        await GradeAsync(exam);
        var graded = (await EssaysAsync(exam))[0];
        var doomed = NewWorker(new(async (call, send) =>
        {
            await (IsSave(call) ? Healthy.Service.DeleteAsync(exam.Name, default) : Task.CompletedTask);
            await send();
            await (IsSave(call) ? Task.FromException(new WorkerStopped()) : Task.CompletedTask);
        }));
        await Assert.ThrowsAsync<WorkerStopped>(() => ReviewAsync(doomed, exam, graded));
        Assert.Single(await EverythingStoredAsync());

        await Healthy.SweepAsync();

        Assert.Empty(await EverythingStoredAsync());
    }

    [Fact]
    public async Task Reviews_outlive_the_loss_of_their_batch_s_row()
    {
        await GradeAsync(exam);
        await ReviewAsync(Healthy, exam, (await EssaysAsync(exam))[0]);
        await Storage.Tables.GetTableClient(Names.Tables.Batches).DeleteEntityAsync("batch", StorageKey.Of(exam.Name));

        await Healthy.Get<Pipeline.Upkeep.Cleaner>().CleanAllAsync(searchTable: true, default);
        await Healthy.SweepAsync();
        await DrainAsync();

        await AssertExactAsync(exam, reviews: 1);
    }

    private static bool IsSave(HttpMessage call) => Interception.IsWriteTo(call, "/reviews/");

    private static bool IsRecount(HttpMessage call) => Interception.IsWriteTo(call, "/revision.json");
}
