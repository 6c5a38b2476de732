using Azure;
using Xunit.Abstractions;
using Zhupi.Pipeline.Stages;
using Zhupi.Pipeline.Tests.Support;

namespace Zhupi.Pipeline.Tests.Faults;

/// <summary>Workers die, and storage fails, at the worst moments.</summary>
public class CrashTests(Azurite azurite, ITestOutputHelper output) : StorageTest(azurite)
{
    /// <summary>Each round replaces the batch of the round before, so the writes that remove an old run are among those tried.</summary>
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_worker_stopped_at_any_write_loses_nothing_and_counts_nothing_twice(bool afterTheWrite)
    {
        Exam[] exams = [Exam.Of(3, seed: 1), Exam.Of(3, seed: 2)];
        var reports = await Task.WhenAll(exams.Select(exam => exam.DirectReportAsync()));
        Assert.NotEqual(reports[0], reports[1]);
        await GradeAsync(exams[0]);
        for (var fatal = 1; ; fatal++)
        {
            var (exam, writes) = (exams[fatal % 2], 0);
            var doomed = NewWorker(Interception.StopAtWrite(fatal, afterTheWrite, written => writes = written));

            // What the worker held is never delivered again here, which is harder than Azure: only the sweep can mend it.
            await DropAsync(exam);
            var stop = await Record.ExceptionAsync(async () =>
            {
                await doomed.Get<SplitStage>().OnUploadAsync(exam.FileName, CancellationToken.None);
                await DrainAsync(doomed);
            });
            Assert.Contains(await StoredReportAsync(exam), reports);

            await DrainAsync();
            await Healthy.SweepAsync();
            await DrainAsync();
            await AssertGradedOnceAsync(exam, reports[fatal % 2]);
            if (writes < fatal)
            {
                Assert.Null(stop);
                Assert.True(writes >= 20, $"Only {writes} writes were seen.");
                output.WriteLine($"Stopped at each of {writes} writes.");
                return;
            }
        }
    }

    /// <param name="retries">With none, every fault reaches a stage. With some, the SDK repeats writes that had in fact succeeded.</param>
    [Theory]
    [InlineData(1, 0, 0.08)]
    [InlineData(2, 2, 0.3)]
    public async Task Storage_that_fails_and_times_out_at_random_changes_no_total(int seed, int retries, double faultRate)
    {
        var (random, faults) = (new Random(seed), 0);
        var unlucky = NewWorker(retries: retries, interception: new(async (_, send) =>
        {
            int kind;
            lock (random)
            {
                kind = random.NextDouble() < faultRate ? random.Next(1, 5) : 0;
                faults += kind > 0 ? 1 : 0;
            }

            // A fault comes either in place of the call, or in place of its reply.
            if (kind is 0 or 3 or 4)
            {
                await send();
            }

            if (kind > 0)
            {
                throw kind % 2 == 0 ? new TaskCanceledException("It timed out.") : new RequestFailedException("The connection broke.");
            }
        }));

        for (var round = 0; faults < 120; round++)
        {
            var exam = Exam.Of(8, seed: round);
            while (await Record.ExceptionAsync(() => unlucky.UploadAsync(exam)) is not null)
            {
                // The user is told, and uploads again.
            }

            while ((await Healthy.StatusAsync(exam)).State is "queued" or "checking")
            {
                var deliveries = await ReceiveAsync();
                _ = deliveries.Count == 0 ? await Record.ExceptionAsync(unlucky.SweepAsync) : null;
                foreach (var delivery in deliveries)
                {
                    await DeliverUpToFiveTimesAsync(unlucky, delivery);
                }
            }

            if ((await Healthy.StatusAsync(exam)).State == "failed")
            {
                await Healthy.Service.ReprocessAsync(exam.Name, engine: null, CancellationToken.None);
            }

            await DrainAsync();
            await Healthy.SweepAsync();
            await AssertGradedOnceAsync(exam);
        }

        output.WriteLine($"{faults} faults.");
    }

    private async Task DeliverUpToFiveTimesAsync(Worker worker, Delivery delivery)
    {
        for (var tries = 0; tries < 5; tries++)
        {
            if (await Record.ExceptionAsync(() => worker.HandleAsync(delivery)) is null)
            {
                return;
            }
        }

        await Healthy.HandleAsync(delivery with { Queue = delivery.Queue + Names.Queues.Poison });
    }
}
