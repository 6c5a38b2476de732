using Microsoft.Extensions.Logging;
using Zhupi.Pipeline.Batches;
using Zhupi.Pipeline.Checkers;
using Zhupi.Pipeline.Runs;

namespace Zhupi.Pipeline.Stages;

/// <summary>What a worker does with a run that belongs to another version of the checker, as during a deployment.</summary>
internal sealed partial class Handover(
    PipelineSettings settings, CheckerSource checkers, RunStore runs, WorkQueues queues, RunStarter starter, ILogger<Handover> logger)
{
    public bool IsAnothers(Run run) => run.Engine is { } engine && engine != checkers.Engine;

    /// <summary>Passes the message on while the run's own workers are alive. Once they have gone, grades the batch afresh.</summary>
    public async Task PassOnOrTakeOverAsync(string queue, Work work, Batch batch, CancellationToken cancellation)
    {
        var run = batch.Latest;
        if (IsStale(run.ActiveAt) && IsStale((await runs.InventoryAsync(run, cancellation)).ActiveAt))
        {
            LogTakenOver(batch.Name, run.Id, run.Engine);
            await starter.ReplaceAsync(batch, checkers.Engine, cancellation);
        }
        else
        {
            // A new message, so that the wait uses up none of the five tries.
            var delay = TimeSpan.FromSeconds(Math.Max(1, settings.StallAfter.TotalSeconds / 15));
            await queues.SendAsync(queue, work, delay, cancellation);
        }
    }

    // Twice as patient as the sweep, so that the run's own workers are first given its lost messages again.
    private bool IsStale(DateTimeOffset activeAt) => DateTimeOffset.UtcNow - activeAt >= 2 * settings.StallAfter;

    [LoggerMessage(LogLevel.Warning, "Batch {Batch}: run {Run} is replaced, because no worker has its checker {Engine}")]
    private partial void LogTakenOver(string batch, string run, string? engine);
}
