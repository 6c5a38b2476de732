using Zhupi.Pipeline.Batches;
using Zhupi.Pipeline.Rules;
using Zhupi.Pipeline.Stages;
using Zhupi.Pipeline.Tests.Support;

namespace Zhupi.Pipeline.Tests.Faults;

/// <summary>A user replaces or deletes a batch at the moment when a worker or a reader is busy with it.</summary>
public class RaceTests(Azurite azurite) : StorageTest(azurite)
{
    private readonly Exam older = Exam.Of(6, seed: 1);
    private readonly Exam newer = Exam.Of(4, seed: 2);

    /// <summary>The worker's first write to each of these is held up: the claim, a chunk, a message, a result, the statistics.</summary>
    public static TheoryData<string> Moments => ["/batches", "/chunks/", "/check/messages", "/results/", "/remarks.json", "/$batch"];

    [Theory]
    [MemberData(nameof(Moments))]
    public async Task The_newest_upload_wins_whole_even_if_the_older_run_ends_later(string moment)
    {
        var slow = NewWorker(Interception.Before(call => Interception.IsWriteTo(call, moment), () => GradeAsync(newer)));
        await Healthy.UploadAsync(older);
        await DrainAsync(slow);
        await AssertGradedOnceAsync(newer);
    }

    [Theory]
    [MemberData(nameof(Moments))]
    public async Task A_delete_in_mid_run_leaves_nothing_even_of_what_is_written_after_it(string moment)
    {
        await GradeAsync(newer);
        var slow = NewWorker(Interception.Before(call => Interception.IsWriteTo(call, moment), DeleteAsync));
        await Healthy.UploadAsync(older, rules: new RuleFile("rules.yaml", "allow: [高心]"));
        await DrainAsync(slow);

        Assert.Empty(await EverythingStoredAsync());
        await Healthy.SweepAsync();
        await Assert.ThrowsAsync<NotFoundException>(() => Healthy.StatusAsync(older));
    }

    [Fact]
    public async Task What_a_late_worker_wrote_just_before_it_died_is_swept_away()
    {
        var checks = await FanOutAsync(older);
        var isDead = false;
        var late = NewWorker(new(async (call, send) =>
        {
            ObjectDisposedException.ThrowIf(isDead, this);
            isDead = Interception.IsWriteTo(call, "/results/");
            await (isDead ? DeleteAsync() : Task.CompletedTask);
            await send();
        }));
        await Assert.ThrowsAsync<ObjectDisposedException>(() => late.HandleAsync(checks[0]));
        Assert.Single(await EverythingStoredAsync());

        await Healthy.SweepAsync();
        Assert.Empty(await EverythingStoredAsync());
    }

    [Fact]
    public async Task A_trigger_that_saw_the_older_blob_cannot_put_it_over_the_newer()
    {
        await DropAsync(older);
        var slow = NewWorker(Interception.Before(call => Interception.IsWriteTo(call, "/batches"), () => GradeAsync(newer)));
        await slow.Get<SplitStage>().OnUploadAsync(older.FileName, CancellationToken.None);

        Assert.Empty(await ReceiveAsync());
        await AssertGradedOnceAsync(newer);
    }

    [Fact]
    public async Task A_trigger_that_saw_the_blob_before_its_delete_does_not_bring_the_batch_back()
    {
        await DropAsync(older);
        var slow = NewWorker(Interception.Before(call => Interception.IsWriteTo(call, "/batches"), DeleteAsync));
        await slow.Get<SplitStage>().OnUploadAsync(older.FileName, CancellationToken.None);
        Assert.Empty(await EverythingStoredAsync());
    }

    [Fact]
    public async Task A_blob_overwritten_before_its_split_is_graded_as_it_is_now_with_no_trigger()
    {
        await Healthy.UploadAsync(older);
        await DropAsync(newer);
        await DrainAsync();
        await AssertGradedOnceAsync(newer);
    }

    [Fact]
    public async Task Readers_see_the_old_report_until_the_new_one_is_whole()
    {
        await GradeAsync(older);
        await Healthy.HandleAsync(await FanOutAsync(newer));
        Assert.Equal("checking", (await Healthy.StatusAsync(newer)).State);
        Assert.Equal(await older.DirectReportAsync(), await StoredReportAsync(older));

        // The old run goes between the reader's look at the groups and its look at the learners.
        var reader = NewWorker(Interception.Before(
            call => Interception.PathOf(call).Contains(".learners", StringComparison.Ordinal), () => DrainAsync()));
        Assert.Equal(await newer.DirectReportAsync(), await StoredReportAsync(newer, reader));
    }

    private Task DeleteAsync() => Healthy.Service.DeleteAsync(older.Name, CancellationToken.None);
}
