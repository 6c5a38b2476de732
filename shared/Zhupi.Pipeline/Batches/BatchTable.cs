using Azure;
using Azure.Data.Tables;
using Zhupi.Checking;
using Zhupi.Grading;
using Zhupi.Pipeline.Storage;

namespace Zhupi.Pipeline.Batches;

/// <summary>The batches' rows. Every write is guarded by the ETag of what was read: the pipeline has no other lock.</summary>
internal sealed class BatchTable(StorageAccount storage)
{
    private const string Partition = "batch";
    private const string Document = "Document";

    // A reader of format 1 would find no learner in such a run.
    private const int FormatWithLearnerPartitions = 2;

    // An earlier release would sweep a draft away while it is being made. A row that needs neither of these keeps format 1.
    private const int FormatWithDrafts = 3;

    private readonly TableClient table = storage.Tables.GetTableClient(Names.Tables.Batches);

    public async Task<Batch?> FindAsync(string name, CancellationToken cancellation) =>
        Parse(await ReadRowAsync(StorageKey.Of(name), cancellation));

    /// <summary>Every batch, in the order of their names.</summary>
    public async Task<List<Batch>> ListAsync(CancellationToken cancellation) => await table
        .QueryAsync<TableEntity>(row => row.PartitionKey == Partition, cancellationToken: cancellation)
        .Select(row => Parse(row)!)
        .OrderBy(batch => batch.Name, StringComparer.Ordinal)
        .ToListAsync(cancellation);

    /// <summary>Changes the batch only while it is working on the run.</summary>
    /// <returns>The batch as it is afterwards, changed or not.</returns>
    public Task<Batch?> UpdateWhileWorkingAsync(string name, string runId, Func<Batch, Batch?> change, CancellationToken cancellation) =>
        UpdateAsync(name, batch => Task.FromResult(batch?.IsWorkingOn(runId) == true ? change(batch) : batch), cancellation);

    /// <summary>Reads, changes and writes, again and again until no other write comes between.</summary>
    /// <param name="change">Returns its argument to write nothing, and null to remove the row.</param>
    public async Task<Batch?> UpdateAsync(string name, Func<Batch?, Task<Batch?>> change, CancellationToken cancellation)
    {
        var key = StorageKey.Of(name);
        while (true)
        {
            var row = await ReadRowAsync(key, cancellation);
            var before = Parse(row);
            var after = await change(before);
            if (ReferenceEquals(after, before) || await TryWriteAsync(key, row?.ETag, after, cancellation))
            {
                return after;
            }
        }
    }

    private async Task<bool> TryWriteAsync(string key, ETag? seen, Batch? batch, CancellationToken cancellation)
    {
        try
        {
            await ((seen, batch) switch
            {
                (null, { }) => table.AddEntityAsync(ToRow(key, batch), cancellation),
                ({ } tag, { }) => table.UpdateEntityAsync(ToRow(key, batch), tag, TableUpdateMode.Replace, cancellation),
                _ => table.DeleteEntityAsync(Partition, key, seen!.Value, cancellation),
            });
            return true;
        }
        catch (RequestFailedException error)
            when (error.Status == 412 || error.ErrorCode is "EntityAlreadyExists" or "ResourceNotFound" or "EntityNotFound")
        {
            return false;
        }
    }

    private async Task<TableEntity?> ReadRowAsync(string key, CancellationToken cancellation) =>
        await table.GetEntityIfExistsAsync<TableEntity>(Partition, key, cancellationToken: cancellation)
            is { HasValue: true } row ? row.Value : null;

    // The name and the phase are repeated for whoever browses the table.
    private static TableEntity ToRow(string key, Batch batch) => new(Partition, key)
    {
        ["Name"] = batch.Name,
        ["Phase"] = batch.Latest.Phase.ToId(),
        [Document] = StoredJson.Write(batch, FormatOf(batch.Published)).ToString(),
    };

    private static int FormatOf(Run? published) => published?.Drafts is not null ? FormatWithDrafts
        : published?.LearnerPartitions > 1 ? FormatWithLearnerPartitions
        : StoredFormat.Version;

    private static Batch? Parse(TableEntity? row) =>
        row is null ? null : StoredJson.Read<Batch>(BinaryData.FromString(row.GetString(Document) ?? ""), FormatWithDrafts);
}
