using Zhupi.Pipeline.Batches;
using Zhupi.Pipeline.Reviews;
using Zhupi.Pipeline.Rules;
using Zhupi.Pipeline.Runs;
using Zhupi.Pipeline.Statistics;
using Zhupi.Pipeline.Storage;

namespace Zhupi.Pipeline.Upkeep;

/// <summary>
/// Removes the data of runs that no batch keeps. A run is in its batch's row before it has any data, and never returns once it has left.
/// So it is safe at any time to list the runs, then read the rows, and remove the difference.
/// </summary>
internal sealed class Cleaner(
    UploadStore uploads, BatchTable batches, RunStore runs, StatisticsTable statistics, RuleStore rules, ReviewStore reviews)
{
    public async Task CleanAsync(string batch, CancellationToken cancellation)
    {
        if (await StoredRunsAsync(StorageKey.Of(batch), cancellation) is [_, ..] stored)
        {
            var row = await batches.FindAsync(batch, cancellation);
            await RemoveAsync(stored.Where(runId => row?.Keeps(runId) != true), cancellation);
        }
    }

    public async Task CleanAfterPublishingAsync(Batch batch, CancellationToken cancellation)
    {
        if (batch.Published is { Change: not null } run)
        {
            var inUse = BatchSettings.FromMetadata(run.Settings, new()).RulesBlob;
            await rules.DeleteForBatchAsync(batch.Name, keep: (run.Upload, inUse), cancellation);
        }

        await CleanAsync(batch.Name, cancellation);
    }

    /// <param name="searchTable">Whether to look for runs that have rows but no blob, which takes a query for each partition.</param>
    public async Task CleanAllAsync(bool searchTable, CancellationToken cancellation)
    {
        var stored = await (searchTable ? StoredRunsAsync("", cancellation) : runs.RunIdsAsync("", cancellation).ToListAsync(cancellation));
        var rows = (await batches.ListAsync(cancellation)).ToDictionary(batch => StorageKey.Of(batch.Name));
        await RemoveAsync(stored.Where(runId => rows.GetValueOrDefault(Run.BatchKeyOf(runId))?.Keeps(runId) != true), cancellation);
        await foreach (var batchKey in reviews.BatchKeysAsync(cancellation).Where(batchKey => !rows.ContainsKey(batchKey)))
        {
            await reviews.DeleteAllAsync(batchKey, () => IsDeletedAsync(batchKey, cancellation), cancellation);
        }
    }

    // A review cannot be made again, so a missing row is not enough: while the upload is there, the sweep brings the batch back.
    private async Task<bool> IsDeletedAsync(string batchKey, CancellationToken cancellation) =>
        !await uploads.ListAsync(cancellation).AnyAsync(upload => StorageKey.Of(upload.Batch) == batchKey, cancellation)
        && !(await batches.ListAsync(cancellation)).Exists(batch => StorageKey.Of(batch.Name) == batchKey);

    private ValueTask<List<string>> StoredRunsAsync(string prefix, CancellationToken cancellation) =>
        runs.RunIdsAsync(prefix, cancellation).Union(statistics.RunIdsAsync(prefix, cancellation)).ToListAsync(cancellation);

    // Blobs go last: they are how the frequent sweep finds a run whose removal was cut short.
    private async Task RemoveAsync(IEnumerable<string> runIds, CancellationToken cancellation)
    {
        foreach (var runId in runIds)
        {
            await statistics.DeleteAsync(runId, cancellation);
            await runs.DeleteAsync(runId, cancellation);
        }
    }
}
