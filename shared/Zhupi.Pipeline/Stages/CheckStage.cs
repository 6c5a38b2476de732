using Zhupi.Pipeline.Batches;
using Zhupi.Pipeline.Checkers;
using Zhupi.Pipeline.Runs;

namespace Zhupi.Pipeline.Stages;

/// <summary>Grades one chunk and stores its result.</summary>
internal sealed class CheckStage(RunGuard guard, RunStore runs, CheckerSource checkers, Dispatcher dispatcher)
{
    public Task OnMessageAsync(string message, CancellationToken cancellation)
    {
        var work = Work.Parse(message);
        return guard.RunAsync(Names.Queues.Check, work, batch => CheckAsync(batch, work.Chunk, cancellation), cancellation);
    }

    private async Task CheckAsync(Batch batch, int index, CancellationToken cancellation)
    {
        if (batch.Latest.Phase != RunPhase.Checking)
        {
            return;
        }

        // Of two workers that grade a chunk at once only one moves the lane on, so a duplicate does not run down the whole lane.
        if (await runs.HasResultAsync(batch.Latest.Id, index, cancellation) || await GradeAsync(batch.Latest, index, cancellation))
        {
            await dispatcher.AdvanceLaneAsync(batch, index, cancellation);
        }

        await dispatcher.AggregateIfWholeAsync(batch, cancellation);
    }

    private async Task<bool> GradeAsync(Run run, int index, CancellationToken cancellation)
    {
        var grader = await checkers.GetGraderAsync(run, cancellation);
        var chunk = await runs.ReadChunkAsync(run.Id, index, cancellation);

        // On a thread of its own: seconds of work on the pool's few threads would hold up every storage call and HTTP request.
        var result = await Task.Factory.StartNew(
            () => grader.Grade(chunk, cancellation), cancellation, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        return await runs.WriteResultAsync(run.Id, index, result, cancellation);
    }
}
