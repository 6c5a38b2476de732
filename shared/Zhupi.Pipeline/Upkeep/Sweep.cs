using Microsoft.Extensions.Logging;
using Zhupi.Pipeline.Batches;
using Zhupi.Pipeline.Runs;
using Zhupi.Pipeline.Storage;

namespace Zhupi.Pipeline.Upkeep;

/// <summary>Mends whatever a missed trigger or a dead worker left undone. Any number of sweeps may run at once.</summary>
internal sealed partial class Sweep(
    PipelineSettings settings,
    UploadStore uploads,
    BatchTable batches,
    RunStore runs,
    WorkQueues queues,
    RunStarter starter,
    Dispatcher dispatcher,
    Regrading regrading,
    Cleaner cleaner,
    BlobOverflow overflow,
    ILogger<Sweep> logger)
{
    public Task OnScheduleAsync(CancellationToken cancellation) => SweepAsync(settings.StallAfter, cancellation);

    /// <summary>For a host that has just started: the messages that its predecessor held would stay hidden for ten minutes.</summary>
    public Task OnStartAsync(CancellationToken cancellation) => SweepAsync(patience: null, cancellation);

    public Task ResumeIfStalledAsync(Batch batch, CancellationToken cancellation) => ResumeAsync(batch, settings.StallAfter, cancellation);

    private async Task SweepAsync(TimeSpan? patience, CancellationToken cancellation)
    {
        var all = await batches.ListAsync(cancellation);
        var known = all.Select(batch => batch.Latest.Upload).ToHashSet();
        var missed = await uploads.ListAsync(cancellation).Where(upload => !known.Contains(upload)).ToListAsync(cancellation);
        foreach (var batch in all.Where(batch => batch.IsBusy))
        {
            await AloneAsync(batch.Name, () => ResumeAsync(batch, patience, cancellation));
        }

        foreach (var name in missed.Select(upload => upload.Batch).Distinct())
        {
            await AloneAsync(name, () => starter.StartAsync(name, RunRequest.IfNewUpload, cancellation));
        }

        if (all.Exists(batch => batch.RegradeDue))
        {
            await regrading.StartNextAsync(cancellation);
        }

        await cleaner.CleanAllAsync(searchTable: false, cancellation);
        await overflow.DeleteOlderAsync(BlobOverflow.Lifetime, cancellation);
    }

    private async Task ResumeAsync(Batch batch, TimeSpan? patience, CancellationToken cancellation)
    {
        var run = batch.Latest;
        var queue = run.Phase switch
        {
            RunPhase.Queued => Names.Queues.Split,
            RunPhase.Checking => Names.Queues.Check,
            _ => Names.Queues.Aggregate,
        };

        // A run that is waiting its turn has not stalled, and more messages would only lengthen the wait.
        if (IsRecent(run.ActiveAt) || (patience is not null && await queues.HasBacklogAsync(queue, cancellation)))
        {
            return;
        }

        var inventory = await runs.InventoryAsync(run, cancellation);
        if (!IsRecent(inventory.ActiveAt))
        {
            LogResumed(batch.Name, run.Id);
            await (inventory.IsIntact
                ? dispatcher.ContinueAsync(batch, cancellation)
                : starter.ReplaceAsync(batch, engine: null, cancellation));
        }

        bool IsRecent(DateTimeOffset activeAt) => DateTimeOffset.UtcNow - activeAt < patience;
    }

    /// <summary>One batch's trouble must not keep the sweep from the others.</summary>
    private async Task AloneAsync(string batch, Func<Task> step)
    {
        try
        {
            await step();
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            LogFailed(error, batch);
        }
    }

    [LoggerMessage(LogLevel.Information, "Batch {Batch}: run {Run} had stopped, and is resumed")]
    private partial void LogResumed(string batch, string run);

    [LoggerMessage(LogLevel.Warning, "Batch {Batch} is left for the next sweep")]
    private partial void LogFailed(Exception error, string batch);
}
