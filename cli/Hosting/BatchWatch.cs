using System.Diagnostics;
using Zhupi.Cli.Output;
using Zhupi.Pipeline.Batches;
using Zhupi.Pipeline.Checkers;
using Zhupi.Pipeline.Management;
using Zhupi.Pipeline.Upkeep;

namespace Zhupi.Cli.Hosting;

/// <summary>Waits for a batch to be graded, running the stages here unless they are left to another host.</summary>
internal sealed class BatchWatch(Workspace workspace, string name, TriggerHost? host)
{
    private static readonly TimeSpan Glance = TimeSpan.FromMilliseconds(150);
    private static readonly TimeSpan CloserLook = TimeSpan.FromSeconds(1);

    /// <param name="start">Starts the run, for the engine that it is given.</param>
    /// <exception cref="UsageException">The batch failed, or the wait was broken off.</exception>
    public static async Task GradeAsync(
        Workspace workspace, bool isRemote, Func<string?, Task<BatchStatus>> start, CancellationToken cancellation)
    {
        // The host comes first: a run whose own checker shows no sign of life is taken over by any other.
        await using var host = isRemote ? null : await TriggerHost.StartForBatchAsync(workspace, cancellation);
        var started = await start(isRemote ? null : workspace.Get<CheckerSource>().Engine);
        var run = (await new BatchWatch(workspace, started.Batch, host).WaitAsync(cancellation)).Latest;
        if (run.Phase == RunPhase.Failed)
        {
            throw new UsageException(run.ExplainFailure().Render(Wording.User));
        }

        if (run.Id != started.Run)
        {
            Terminal.Tell(Wording.Say("grade.restarted", run.Checker));
        }

        // Stopping the host would otherwise cut short the removal of the run that this one replaced.
        await workspace.Get<Cleaner>().CleanAsync(started.Batch, cancellation);
    }

    private async Task<Batch> WaitAsync(CancellationToken cancellation)
    {
        try
        {
            return await ProgressBar.ShowAsync(name, show => PollAsync(show, cancellation));
        }
        catch (OperationCanceledException) when (cancellation.IsCancellationRequested)
        {
            throw new UsageException(Wording.Say(host is null ? "grade.stoppedWaiting" : "grade.stopped"));
        }
    }

    private async Task<Batch> PollAsync(Action<double> show, CancellationToken cancellation)
    {
        var sinceCloserLook = Stopwatch.StartNew();
        while (true)
        {
            var batch = await workspace.Get<BatchTable>().FindAsync(name, cancellation)
                ?? throw new UsageException(Wording.Say("grade.deleted", name));
            if (!batch.IsBusy)
            {
                return batch;
            }

            if (sinceCloserLook.Elapsed >= CloserLook)
            {
                sinceCloserLook.Restart();
                await LookCloserAsync(batch, show, cancellation);
            }

            await await Task.WhenAny(Task.Delay(Glance, cancellation), host?.Failure ?? Task.Delay(Glance, cancellation));
        }
    }

    private async Task LookCloserAsync(Batch batch, Action<double> show, CancellationToken cancellation)
    {
        if (ProgressBar.IsVisible)
        {
            show((await workspace.Get<BatchService>().StatusAsync(name, cancellation)).Progress.Percent);
        }

        // This host has no timer, and another worker may have died with one of the batch's messages.
        if (host is not null)
        {
            await workspace.Get<Sweep>().ResumeIfStalledAsync(batch, cancellation);
        }
    }
}
