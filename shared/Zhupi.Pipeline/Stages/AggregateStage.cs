using Microsoft.Extensions.Logging;
using Zhupi.Grading.Flags;
using Zhupi.Grading.Tallies;
using Zhupi.Pipeline.Batches;
using Zhupi.Pipeline.Chunks;
using Zhupi.Pipeline.Runs;
using Zhupi.Pipeline.Statistics;
using Zhupi.Pipeline.Upkeep;

namespace Zhupi.Pipeline.Stages;

/// <summary>Computes a whole run's statistics from its stored results, and then makes the run visible in one write.</summary>
internal sealed partial class AggregateStage(
    PipelineSettings settings,
    RunGuard guard,
    RunStore runs,
    RunEssays essays,
    StatisticsTable statistics,
    RunStatistics screenings,
    BatchTable batches,
    Cleaner cleaner,
    Regrading regrading,
    ILogger<AggregateStage> logger)
{
    public Task OnMessageAsync(string message, CancellationToken cancellation) => guard.RunAsync(
        Names.Queues.Aggregate, Work.Parse(message), batch => AggregateAsync(batch.Name, batch.Latest, cancellation), cancellation);

    private async Task AggregateAsync(string name, Run run, CancellationToken cancellation)
    {
        if (run.Phase == RunPhase.Queued)
        {
            return;
        }

        var done = await StoreStatisticsAsync(name, run, cancellation);
        var after = await batches.UpdateWhileWorkingAsync(name, run.Id, batch => Publish(batch, done), cancellation);
        if (after?.Published?.Id == run.Id)
        {
            LogPublished(name, run.Id, done.Essays, done.Rejected, done.Errors);
            await cleaner.CleanAfterPublishingAsync(after, cancellation);
            if (run.Cause == RunCause.Schedule)
            {
                await regrading.StartNextAsync(cancellation);
            }
        }
    }

    /// <summary>Stores all that is derived from a run's results.</summary>
    /// <returns>The run as it is to be published.</returns>
    public async Task<Run> StoreStatisticsAsync(string name, Run run, CancellationToken cancellation)
    {
        using var tallies = new BatchTallies(name);
        using var screener = new Screener(settings.OpenModel().Folder);
        var remarks = new Remarks([], []);
        var index = new EssayIndex([]);
        await foreach (var result in essays.ReadAllAsync(run, cancellation))
        {
            index.AddChunk(result.Essays);
            remarks.Add(result.Remarks);
            foreach (var essay in result.Essays)
            {
                tallies.Add(essay);
                screener.Add(essay);
            }
        }

        await runs.WriteRemarksAsync(run.Id, remarks, cancellation);
        await essays.WriteIndexAsync(run, index, cancellation);
        await screenings.WriteScreeningAsync(run, screener, cancellation);
        var done = run with
        {
            LearnerPartitions = 1 + (tallies.Learners.Count / settings.LearnersPerPartition),
            Phase = RunPhase.Done,
            Essays = (int)tallies.Groups.Totals.Essays,
            Errors = tallies.Groups.Totals.Errors.Count,
            Rejected = remarks.Rejected.Count,
            Trouble = null,
        };
        await statistics.WriteAsync(done, tallies, cancellation);
        return done with { ActiveAt = DateTimeOffset.UtcNow };
    }

    private static Batch Publish(Batch batch, Run done)
    {
        var published = done with { Change = batch.Published is { } previous ? RunChange.Between(previous, done) : null };
        return batch with { Latest = published, Published = published };
    }

    [LoggerMessage(LogLevel.Information, "Batch {Batch}: run {Run} is done: {Essays} essays, {Rejected} rows rejected, {Errors} errors")]
    private partial void LogPublished(string batch, string run, int essays, int rejected, long errors);
}
