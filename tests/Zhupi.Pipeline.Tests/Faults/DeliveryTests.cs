using Zhupi.Pipeline.Chunks;
using Zhupi.Pipeline.Runs;
using Zhupi.Pipeline.Storage;
using Zhupi.Pipeline.Tests.Support;

namespace Zhupi.Pipeline.Tests.Faults;

/// <summary>Queues deliver at least once and in any order, and some messages never succeed.</summary>
public class DeliveryTests(Azurite azurite) : StorageTest(azurite)
{
    private readonly Exam exam = Exam.Of(10);

    [Fact]
    public async Task A_batch_fans_out_and_its_report_is_that_of_direct()
    {
        var checks = await FanOutAsync(exam);
        Assert.True(checks.Count >= 4);
        Assert.All(checks, check => Assert.DoesNotMatch(@"\p{IsCJKUnifiedIdeographs}", check.Text));
        Assert.Equal("checking", (await Healthy.StatusAsync(exam)).State);

        await Healthy.HandleAsync(checks);
        await DrainAsync();

        await AssertGradedOnceAsync(exam);
        var status = await Healthy.StatusAsync(exam);
        Assert.Equal((10, 1, 100), (status.Report!.Essays, status.Report.Rejected, status.Progress.Percent));
        Assert.True(status.Report.Errors >= 10);
        Assert.Contains(Log, line => line.Contains($"Batch exam: run {status.Run} is done", StringComparison.Ordinal));
        Assert.All(Log, line => Assert.DoesNotMatch(@"\p{IsCJKUnifiedIdeographs}", line));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Every_message_twice_and_out_of_order_counts_once(bool atOnce)
    {
        var random = new Random(7);
        List<Delivery> all = [];
        await Healthy.UploadAsync(exam);
        while (await ReceiveAsync() is [_, ..] deliveries)
        {
            Delivery[] doubled = [.. deliveries, .. deliveries];
            random.Shuffle(doubled);
            all.AddRange(deliveries.Distinct());
            await (atOnce ? Task.WhenAll(doubled.Select(Healthy.HandleAsync)) : Healthy.HandleAsync(doubled));
        }

        await AssertGradedOnceAsync(exam);

        await Healthy.HandleAsync(Enumerable.Reverse(all));
        Assert.Empty(await ReceiveAsync());
        await AssertGradedOnceAsync(exam);
    }

    [Fact]
    public async Task Workers_that_finish_together_ask_for_the_totals_once()
    {
        var checks = await FanOutAsync(exam);
        var stored = 0;
        var together = NewWorker(new(async (call, send) =>
        {
            await send();
            if (Interception.IsWriteTo(call, "/results/"))
            {
                Interlocked.Increment(ref stored);
                await Eventually.TrueAsync(() => Task.FromResult(stored == checks.Count));
            }
        }));

        await Task.WhenAll(checks.Select(together.HandleAsync));

        Assert.Equal(Names.Queues.Aggregate, Assert.Single(await ReceiveAsync()).Queue);
    }

    [Fact]
    public async Task A_batch_is_not_totalled_while_one_chunk_is_missing()
    {
        var checks = await FanOutAsync(exam);
        await Healthy.HandleAsync([.. checks[1..], .. checks[1..]]);

        Assert.Empty(await ReceiveAsync());
        var status = await Healthy.StatusAsync(exam);
        Assert.Equal(("checking", checks.Count - 1, null), (status.State, status.Progress.ChunksDone, status.Report));
    }

    [Fact]
    public async Task A_poisoned_message_fails_the_batch_with_its_cause_and_reprocess_recovers_it()
    {
        var checks = await FanOutAsync(exam);
        await Healthy.HandleAsync(checks[1..]);
        var broken = NewWorker(new((call, send) =>
            Interception.IsWriteTo(call, "/results/") ? throw new IOException("The disk is full.") : send()));
        await Assert.ThrowsAsync<IOException>(() => broken.HandleAsync(checks[0]));

        await Healthy.HandleAsync(Poisoned(checks[0]));

        var status = await Healthy.StatusAsync(exam);
        Assert.Equal("failed", status.State);
        Assert.Contains("The disk is full.", status.Cause, StringComparison.Ordinal);
        Assert.DoesNotContain(await EverythingStoredAsync(), name => name.Contains(status.Run, StringComparison.Ordinal));

        await Healthy.Service.ReprocessAsync(exam.Name, engine: null, CancellationToken.None);
        await Healthy.HandleAsync([checks[0], Poisoned(checks[0])]);
        await DrainAsync();
        await AssertGradedOnceAsync(exam);
    }

    [Fact]
    public async Task A_poisoned_copy_of_a_message_that_has_succeeded_fails_nothing()
    {
        var checks = await FanOutAsync(exam);
        await Healthy.HandleAsync([checks[0], Poisoned(checks[0]), .. checks[1..]]);
        await DrainAsync();
        await AssertGradedOnceAsync(exam);
    }

    [Fact]
    public async Task An_essay_that_makes_the_checker_throw_is_rejected_and_the_rest_is_graded()
    {
        var checks = await FanOutAsync(exam);

        // No text is known to make the checker throw, but a sentence that lies outside its essay does.
        var run = Work.Parse(checks[0].Text).Run;
        var items = (await Healthy.Get<RunStore>().ReadChunkAsync(run, 0, CancellationToken.None)).Items.ToArray();
        items[0] = items[0] with { Sentences = [new(1_000, 5)] };
        await Storage.Blobs.GetBlobContainerClient(Names.Containers.Runs).GetBlobClient($"{run}/chunks/000000.json")
            .UploadAsync(StoredJson.Write(new Chunk(items)), overwrite: true);
        await Healthy.HandleAsync(checks);
        await DrainAsync();

        var rejection = (await Healthy.Get<RunStore>().ReadRemarksAsync(run, CancellationToken.None)).Rejected[0];
        Assert.Equal(2, rejection.Row);
        Assert.Matches(@"^The checker failed on this essay \(\w+Exception: ", rejection.Reason);
        var without = exam with { Csv = exam.Csv.Replace($"\n0,\"S0\",A2,Japanese,{items[0].Essay!.Text}", "", StringComparison.Ordinal) };
        Assert.Equal(TotalsOf(await without.DirectReportAsync()), TotalsOf(await StoredReportAsync(exam)));

        static string TotalsOf(string report) => report[..report.IndexOf("\"rejected\"", StringComparison.Ordinal)];
    }

    [Theory]
    [InlineData("not json", "damaged")]
    [InlineData("""{"format":1,"data":{}}""", "names no batch")]
    [InlineData("""{"format":2,"data":[1]}""", "format 2")]
    public async Task A_message_that_cannot_be_read_fails_visibly(string text, string cause)
    {
        var delivery = new Delivery(Names.Queues.Check, text);
        var error = await Assert.ThrowsAsync<InvalidDataException>(() => Healthy.HandleAsync(delivery));
        Assert.Contains(cause, error.Message, StringComparison.Ordinal);

        await Healthy.HandleAsync(Poisoned(delivery));
        Assert.StartsWith("Error: Poisoned message in check", Assert.Single(Log), StringComparison.Ordinal);
    }

    private static Delivery Poisoned(Delivery delivery) => delivery with { Queue = delivery.Queue + Names.Queues.Poison };
}
