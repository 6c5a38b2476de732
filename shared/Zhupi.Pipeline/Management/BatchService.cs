using Zhupi.Grading.Localization;
using Zhupi.Grading.Tallies;
using Zhupi.Pipeline.Batches;
using Zhupi.Pipeline.Reviews;
using Zhupi.Pipeline.Rules;
using Zhupi.Pipeline.Runs;
using Zhupi.Pipeline.Statistics;
using Zhupi.Pipeline.Upkeep;

namespace Zhupi.Pipeline.Management;

/// <summary>What users do with batches, through the tool or the API: upload, follow, reprocess and delete.</summary>
internal sealed class BatchService(
    UploadStore uploads,
    BatchTable batches,
    RuleStore rules,
    RunStore runs,
    ReviewStore reviews,
    Revisions revisions,
    RunStarter starter,
    Cleaner cleaner)
{
    /// <summary>Stores a batch and starts its run, without waiting for the blob trigger: from now on the status is the new run's.</summary>
    /// <param name="engine">If given, only a worker with this code and model may grade it.</param>
    public async Task<BatchStatus> UploadAsync(
        string blobName, Stream content, BatchSettings settings, RuleFile? ownRules, string? engine, CancellationToken cancellation)
    {
        var name = BatchName.OfBlob(blobName);
        var replaced = await batches.FindAsync(name, cancellation) is not null;
        if (ownRules is not null)
        {
            settings = settings with { RulesBlob = await rules.WriteForBatchAsync(name, ownRules, cancellation) };
        }

        await uploads.WriteAsync(blobName, content, settings, cancellation);

        // The trigger may have been quicker, and its run may be open to other checkers.
        var request = new RunRequest(RunCause.Upload, Again: batch => engine is not null && batch.Latest.Engine != engine, engine);
        var started = await starter.StartAsync(name, request, cancellation);
        return (started is null ? await StatusAsync(name, cancellation) : BatchStatus.Of(started, 0)) with { Replaced = replaced };
    }

    /// <inheritdoc cref="UploadAsync" path="/param"/>
    public async Task<BatchStatus> ReprocessAsync(string name, string? engine, CancellationToken cancellation)
    {
        if (await starter.StartAsync(name, new RunRequest(RunCause.Reprocess, Again: _ => true, engine), cancellation) is { } started)
        {
            return BatchStatus.Of(started, 0);
        }

        throw await batches.FindAsync(name, cancellation) is null
            ? NotFoundException.OfBatch(name)
            : new NotReadyException(Message.Of("batch.fileGone", name));
    }

    /// <summary>Removes the upload first, so that nothing can start the batch again, and then the row, which stops its workers.</summary>
    public async Task DeleteAsync(string name, CancellationToken cancellation)
    {
        var existed = name.Length > 0 && await uploads.DeleteAsync(name, cancellation);

        // Before the row, so that none is left for a new batch of this name; and after it, for one that was saved meanwhile.
        await reviews.DeleteAllAsync(name, cancellation);
        await batches.UpdateAsync(
            name,
            batch =>
            {
                existed |= batch is not null;
                return Task.FromResult<Batch?>(null);
            },
            cancellation);

        // Even if the batch is gone already: this may be the second try of a delete that was cut short.
        await reviews.DeleteAllAsync(name, cancellation);
        await rules.DeleteForBatchAsync(name, keep: null, cancellation);
        await cleaner.CleanAsync(name, cancellation);
        if (!existed)
        {
            throw NotFoundException.OfBatch(name);
        }
    }

    public async Task<BatchStatus> StatusAsync(string name, CancellationToken cancellation) =>
        await StatusOfAsync(await batches.FindAsync(name, cancellation) ?? throw NotFoundException.OfBatch(name), cancellation);

    public async Task<BatchStatus[]> ListAsync(CancellationToken cancellation) =>
        await Task.WhenAll((await batches.ListAsync(cancellation)).Select(batch => StatusOfAsync(batch, cancellation)));

    private async Task<BatchStatus> StatusOfAsync(Batch batch, CancellationToken cancellation)
    {
        var status = BatchStatus.Of(batch, batch.Latest.Phase switch
        {
            RunPhase.Checking => await runs.CountResultsAsync(batch.Latest.Id, cancellation),
            RunPhase.Aggregating or RunPhase.Done => batch.Latest.Chunks,
            _ => 0,
        });
        return status.Report is { } report && await RevisedTotalsAsync(batch, cancellation) is { } totals
            ? status with { Report = report with { Errors = totals.Errors.Count, ReviewedEssays = (int)totals[Total.ReviewedEssays] } }
            : status;
    }

    private async Task<Tally?> RevisedTotalsAsync(Batch batch, CancellationToken cancellation)
    {
        try
        {
            return await revisions.CurrentAsync(batch, cancellation) is { } revision ? StoredTally.FromBytes(revision.Totals) : null;
        }
        catch (Exception error) when (error is FileNotFoundException or InvalidDataException)
        {
            // The run has just been replaced, or is damaged. The status is how users find out, so it is given all the same.
            return null;
        }
    }
}
