using Zhupi.Pipeline.Batches;

namespace Zhupi.Pipeline.Runs;

/// <summary>Sends the messages that move a run on. Sending one twice costs a little time and nothing else.</summary>
internal sealed class Dispatcher(WorkQueues queues, RunStore runs, BatchTable batches)
{
    /// <summary>Sends whatever the run needs next, judging only by what is stored.</summary>
    public async Task ContinueAsync(Batch batch, CancellationToken cancellation)
    {
        var run = batch.Latest;
        if (run.Phase == RunPhase.Queued)
        {
            await queues.SendAsync(Names.Queues.Split, Work.OfLatestRun(batch), cancellation);
        }
        else if ((await runs.InventoryAsync(run, cancellation)).Unchecked is [_, ..] chunks)
        {
            foreach (var first in chunks.DistinctBy(chunk => chunk % Lanes(run)))
            {
                await queues.SendAsync(Names.Queues.Check, Work.OfLatestRun(batch, first), cancellation);
            }
        }
        else
        {
            await TryEndCheckingAsync(batch, cancellation);
            await queues.SendAsync(Names.Queues.Aggregate, Work.OfLatestRun(batch), cancellation);
        }
    }

    /// <summary>Sends the chunk that follows a finished one in its lane.</summary>
    public Task AdvanceLaneAsync(Batch batch, int finished, CancellationToken cancellation) =>
        finished + Lanes(batch.Latest) is var next && next < batch.Latest.Chunks
            ? queues.SendAsync(Names.Queues.Check, Work.OfLatestRun(batch, next), cancellation)
            : Task.CompletedTask;

    /// <summary>To be called after a result is stored: whoever stores the last one is sure to see them all.</summary>
    public async Task AggregateIfWholeAsync(Batch batch, CancellationToken cancellation)
    {
        // Chunks are checked roughly in order, so asking for the last one spares all but a few workers the listing.
        var run = batch.Latest;
        if (await runs.HasResultAsync(run.Id, run.Chunks - 1, cancellation)
            && await runs.CountResultsAsync(run.Id, cancellation) == run.Chunks
            && await TryEndCheckingAsync(batch, cancellation))
        {
            await queues.SendAsync(Names.Queues.Aggregate, Work.OfLatestRun(batch), cancellation);
        }
    }

    /// <summary>
    /// How many of a run's chunks may be in the queue at once. The queue stays shallow, a small batch never waits for the whole of a
    /// large one, and a scheduled regrade hardly delays an upload.
    /// </summary>
    private static int Lanes(Run run) => run.Cause == RunCause.Schedule ? 4 : 200;

    /// <summary>True for only one of the workers that finish together, as the last few usually do. If it dies, the sweep goes on.</summary>
    private async Task<bool> TryEndCheckingAsync(Batch batch, CancellationToken cancellation)
    {
        var isFirst = false;
        await batches.UpdateRunAsync(
            Work.OfLatestRun(batch),
            run => (isFirst = run.Phase == RunPhase.Checking) ? run with { Phase = RunPhase.Aggregating } : run,
            cancellation);
        return isFirst;
    }
}
