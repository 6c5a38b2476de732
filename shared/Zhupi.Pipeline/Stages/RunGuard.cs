using Microsoft.Extensions.Logging;
using Zhupi.Grading;
using Zhupi.Grading.Localization;
using Zhupi.Pipeline.Batches;
using Zhupi.Pipeline.Runs;
using Zhupi.Pipeline.Upkeep;

namespace Zhupi.Pipeline.Stages;

/// <summary>What every stage does around its own work, so that a message may come late, twice, or to the wrong worker.</summary>
internal sealed partial class RunGuard(
    PipelineSettings settings, BatchTable batches, Handover handover, Cleaner cleaner, ILogger<RunGuard> logger)
{
    private const int LongestTrouble = 2_000;

    /// <summary>Runs a stage if the batch still wants it.</summary>
    public async Task RunAsync(string queue, Work work, Func<Batch, Task> stage, CancellationToken cancellation)
    {
        var batch = await batches.FindAsync(work.Batch, cancellation);
        if (batch?.IsWorkingOn(work.Run) == true)
        {
            try
            {
                await (handover.IsAnothers(batch.Latest)
                    ? handover.PassOnOrTakeOverAsync(queue, work, batch, cancellation)
                    : WithHeartbeatAsync(work, () => stage(batch), cancellation));
            }
            catch (Exception error) when (!cancellation.IsCancellationRequested)
            {
                // A run that was given up has its blobs removed from under its workers. That is no failure.
                var noted = await batches.UpdateRunAsync(work, run => run with { Trouble = FirstLine(error) }, cancellation);
                if (noted?.IsWorkingOn(work.Run) == true)
                {
                    LogFailed(work.Batch, work.Run, queue, error.GetType().Name);
                    throw;
                }
            }

            batch = await batches.FindAsync(work.Batch, cancellation);
        }

        // The row is read after the stage's last write. So either whoever gave the run up saw that write, or we see that it was given up.
        if (batch?.Keeps(work.Run) != true)
        {
            await cleaner.CleanAsync(work.Batch, cancellation);
        }
    }

    /// <summary>Ends the run as failed. The batch's previous report stays.</summary>
    public Task FailAsync(Work work, Func<Run, Message> cause, CancellationToken cancellation) => batches.UpdateRunAsync(
        work,
        run =>
        {
            var (failure, trouble) = (cause(run), cause(run).ToString());
            return run with
            {
                Phase = RunPhase.Failed,
                Trouble = Clipping.Start(trouble, LongestTrouble),
                Failure = trouble.Length <= LongestTrouble ? failure : null,
            };
        },
        cancellation);

    private static string FirstLine(Exception error) => error is AggregateException { InnerException: { } first }
        ? FirstLine(first)
        : Clipping.Start(error.Message.Split('\n')[0].Trim(), LongestTrouble / 2);

    /// <summary>Keeps a long step, such as the totals of a very large batch, from being taken for a stalled one.</summary>
    private async Task WithHeartbeatAsync(Work work, Func<Task> step, CancellationToken cancellation)
    {
        var interval = TimeSpan.FromSeconds(Math.Max(1, settings.StallAfter.TotalSeconds / 3));
        var working = Task.Run(step, cancellation);
        while (true)
        {
            await working.WaitAsync(interval, CancellationToken.None).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            if (working.IsCompleted)
            {
                await working;
                return;
            }

            // A missed beat costs no more than some work done twice.
            Task beat = batches.UpdateRunAsync(work, run => run with { }, cancellation);
            await beat.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    [LoggerMessage(LogLevel.Warning, "Batch {Batch}: run {Run} failed in the {Stage} stage ({Error}); a message has five tries")]
    private partial void LogFailed(string batch, string run, string stage, string error);
}
