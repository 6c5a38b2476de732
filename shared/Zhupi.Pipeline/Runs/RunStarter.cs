using Microsoft.Extensions.Logging;
using Zhupi.Pipeline.Batches;

namespace Zhupi.Pipeline.Runs;

/// <summary>When and how to start a run. An upload that the batch's row does not know always starts one.</summary>
/// <param name="Again">Whether to start one although the upload is known.</param>
/// <param name="Engine">If given, only a worker with this code and model may claim the run.</param>
internal sealed record RunRequest(RunCause Cause, Func<Batch, bool> Again, string? Engine = null)
{
    public static RunRequest IfNewUpload { get; } = new(RunCause.Upload, _ => false);
}

/// <summary>The only way in which a run begins. Whatever run the batch was working on is thereby given up.</summary>
internal sealed partial class RunStarter(UploadStore uploads, BatchTable batches, WorkQueues queues, ILogger<RunStarter> logger)
{
    /// <summary>Starts a run and asks for it to be split.</summary>
    /// <returns>Null if this call started none.</returns>
    public async Task<Batch?> StartAsync(string name, RunRequest request, CancellationToken cancellation)
    {
        var started = await RecordAsync(name, request, cancellation);
        if (started is not null)
        {
            await queues.SendAsync(Names.Queues.Split, Work.OfLatestRun(started), cancellation);
        }

        return started;
    }

    /// <summary>Starts again a run that cannot go on. If its file has gone, the batch goes back to what it was before the run.</summary>
    public async Task ReplaceAsync(Batch stuck, string? engine, CancellationToken cancellation)
    {
        var run = stuck.Latest;
        if (await StartAsync(stuck.Name, new RunRequest(run.Cause, batch => batch.IsWorkingOn(run.Id), engine), cancellation) is null)
        {
            await batches.UpdateWhileWorkingAsync(
                stuck.Name, run.Id, batch => batch.Published is { } published ? batch with { Latest = published } : null, cancellation);
        }
    }

    /// <summary>Starts a run, which the caller must then split.</summary>
    /// <returns>Null if this call started none.</returns>
    public async Task<Batch?> RecordAsync(string name, RunRequest request, CancellationToken cancellation)
    {
        string? proposed = null;
        var result = await batches.UpdateAsync(name, NextAsync, cancellation);
        if (result is null || result.Latest.Id != proposed)
        {
            return null;
        }

        LogStarted(name, result.Latest.Id, result.Latest.Cause);
        return result;

        // The blob is looked at after the row is read, so a write that passes the row's ETag never puts an older upload over a newer.
        async Task<Batch?> NextAsync(Batch? batch)
        {
            // A write whose reply was lost looks like a conflict, but it is ours.
            if ((batch is not null && batch.Latest.Id == proposed)
                || await uploads.SettleNewestAsync(name, batch?.Latest.Upload, cancellation) is not var (upload, stated))
            {
                return batch;
            }

            // A transcript has the essays that were graded, less those that have been erased from the run too. It needs no run.
            if (batch is { Latest.Phase: RunPhase.Done, Published: { } done } && upload.Replaces == done.Upload.ETag)
            {
                batch = batch.WithPublished(done with { Upload = upload, Settings = Upload.SettingsOfTranscript(done.Settings) });
            }

            var isKnown = batch?.Latest.Upload == upload;
            if (isKnown && !request.Again(batch!))
            {
                return batch;
            }

            proposed = Run.NewId(name);
            var settings = batch?.Published?.Upload == upload ? batch.Published.Settings : stated;
            var run = new Run(proposed, upload, settings, isKnown ? request.Cause : RunCause.Upload);
            return new Batch(name, run with { Engine = request.Engine, ActiveAt = DateTimeOffset.UtcNow }, batch?.Published);
        }
    }

    [LoggerMessage(LogLevel.Information, "Batch {Batch}: run {Run} started ({Cause})")]
    private partial void LogStarted(string batch, string run, RunCause cause);
}
