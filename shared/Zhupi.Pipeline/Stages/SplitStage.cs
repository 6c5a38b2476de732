using Microsoft.Extensions.Logging;
using Zhupi.Checking.Rules;
using Zhupi.Grading.Intake;
using Zhupi.Grading.Localization;
using Zhupi.Pipeline.Batches;
using Zhupi.Pipeline.Checkers;
using Zhupi.Pipeline.Chunks;
using Zhupi.Pipeline.Runs;

namespace Zhupi.Pipeline.Stages;

/// <summary>Claims a run for this worker's checker, cuts its upload into chunks of sentences, and fans them out.</summary>
internal sealed partial class SplitStage(
    PipelineSettings settings,
    RunGuard guard,
    RunStarter starter,
    UploadStore uploads,
    BatchTable batches,
    RunStore runs,
    CheckerSource checkers,
    Dispatcher dispatcher,
    ILogger<SplitStage> logger)
{
    /// <summary>For the blob trigger, which may fire late, twice, or for a run that has been started already.</summary>
    public async Task OnUploadAsync(string blobName, CancellationToken cancellation)
    {
        if (await starter.RecordAsync(BatchName.OfBlob(blobName), RunRequest.IfNewUpload, cancellation) is not { } batch)
        {
            return;
        }

        try
        {
            await RunAsync(Work.OfLatestRun(batch), cancellation);
        }
        catch (Exception) when (!cancellation.IsCancellationRequested)
        {
            // The trigger's own retry would find the upload known and do nothing, so the queue takes over the retries.
            await dispatcher.ContinueAsync(batch, cancellation);
        }
    }

    public Task OnMessageAsync(string message, CancellationToken cancellation) => RunAsync(Work.Parse(message), cancellation);

    private Task RunAsync(Work work, CancellationToken cancellation) =>
        guard.RunAsync(Names.Queues.Split, work, batch => SplitAndFanOutAsync(work, batch, cancellation), cancellation);

    private async Task SplitAndFanOutAsync(Work work, Batch batch, CancellationToken cancellation)
    {
        try
        {
            var split = batch.Latest.Phase == RunPhase.Queued ? await SplitAsync(work, batch, cancellation) : batch;
            if (split is { Latest.Phase: RunPhase.Checking } && split.IsWorkingOn(work.Run))
            {
                await dispatcher.ContinueAsync(split, cancellation);
            }
        }
        catch (Exception error) when (error is UnreadableBatchException or RulesException)
        {
            // The message may quote the file, so it goes to the status and not to the log.
            LogUnreadable(work.Batch, work.Run);
            await guard.FailAsync(work, _ => (error as ExplainedException)?.Explanation ?? Message.Verbatim(error.Message), cancellation);
        }
    }

    /// <returns>Null if the run is not this worker's to go on with.</returns>
    private async Task<Batch?> SplitAsync(Work work, Batch batch, CancellationToken cancellation)
    {
        var claimed = batch.Latest.Checker is null ? await ClaimAsync(work, batch.Latest, cancellation) : batch;
        if (claimed?.IsWorkingOn(work.Run) != true || claimed.Latest.Engine != checkers.Engine)
        {
            return null;
        }

        var upload = claimed.Latest.Upload;
        await using var content = await uploads.DownloadAsync(upload, cancellation);
        if (content is null)
        {
            await starter.ReplaceAsync(claimed, engine: null, cancellation);
            return null;
        }

        var final = BatchSettings.FromMetadata(claimed.Latest.Settings, settings.Defaults);
        var (chunks, essays) = (0, 0);
        var items = BatchReader.Read(content, final.FileName ?? upload.Blob, final.Intake, settings.OpenModel());
        foreach (var chunk in Chunk.Pack(items, claimed.Latest.SizesOfChunks()))
        {
            await runs.WriteChunkAsync(work.Run, chunks++, chunk, cancellation);
            essays += chunk.Items.Count(item => item.Essay is not null);
        }

        LogSplit(work.Batch, work.Run, essays, chunks);
        return await batches.UpdateRunAsync(
            work,
            run => run.Phase == RunPhase.Queued
                ? run with { Phase = RunPhase.Checking, Chunks = chunks, Essays = essays, CheckingSince = DateTimeOffset.UtcNow }
                : run,
            cancellation);
    }

    /// <summary>Fixes the run's checker and settings. The rules are copied first, so that no edit can reach a run in progress.</summary>
    private async Task<Batch?> ClaimAsync(Work work, Run unclaimed, CancellationToken cancellation)
    {
        var final = BatchSettings.FromMetadata(unclaimed.Settings, settings.Defaults);
        var (version, rules) = await checkers.CurrentAsync(final, cancellation);
        if (rules.Length > 0)
        {
            await runs.WriteRulesAsync(work.Run, version, rules, cancellation);
        }

        return await batches.UpdateRunAsync(
            work,
            run => run.Checker is not null ? run : run with
            {
                Engine = checkers.Engine,
                Checker = version,
                Settings = final.ToFinalMetadata(),
                ChunkCharacters = settings.ChunkCharacters,
            },
            cancellation);
    }

    [LoggerMessage(LogLevel.Information, "Batch {Batch}: run {Run} has {Essays} essays in {Chunks} chunks")]
    private partial void LogSplit(string batch, string run, int essays, int chunks);

    [LoggerMessage(LogLevel.Warning, "Batch {Batch}: run {Run} failed, because its file, settings or rules cannot be read; see its status")]
    private partial void LogUnreadable(string batch, string run);
}
