using System.Runtime.CompilerServices;
using Azure.Storage.Blobs;
using Zhupi.Pipeline.Batches;
using Zhupi.Pipeline.Chunks;
using Zhupi.Pipeline.Rules;
using Zhupi.Pipeline.Storage;

namespace Zhupi.Pipeline.Runs;

/// <summary>What a run has stored so far.</summary>
/// <param name="Unchecked">The chunks that have no result yet.</param>
/// <param name="IsIntact">False if one of those is not there to be checked, as after the emulator was killed.</param>
/// <param name="ActiveAt">The latest sign that anybody was working on the run.</param>
internal sealed record RunInventory(IReadOnlyList<int> Unchecked, bool IsIntact, DateTimeOffset ActiveAt);

/// <summary>The blobs of runs, a folder for each. A blob is written once and never changed.</summary>
internal sealed class RunStore(StorageAccount storage)
{
    private readonly BlobContainerClient container = storage.Blobs.GetBlobContainerClient(Names.Containers.Runs);

    public Task WriteRulesAsync(string runId, string checker, RuleFile[] rules, CancellationToken cancellation) =>
        WriteAsync(RulesBlob(runId, checker), StoredJson.Write(rules), cancellation);

    public async Task<RuleFile[]> ReadRulesAsync(string runId, string checker, CancellationToken cancellation) =>
        StoredJson.Read<RuleFile[]>(await ReadAsync(RulesBlob(runId, checker), cancellation));

    public Task WriteChunkAsync(string runId, int index, Chunk chunk, CancellationToken cancellation) =>
        WriteAsync(ChunkBlob(runId, index), StoredJson.Write(chunk), cancellation);

    public async Task<Chunk> ReadChunkAsync(string runId, int index, CancellationToken cancellation) =>
        StoredJson.Read<Chunk>(await ReadAsync(ChunkBlob(runId, index), cancellation));

    /// <returns>False if another worker was first.</returns>
    public Task<bool> WriteResultAsync(string runId, int index, GradedChunk result, CancellationToken cancellation) =>
        WriteAsync(ResultBlob(runId, index), result.ToLines(), cancellation);

    public async Task<bool> HasResultAsync(string runId, int index, CancellationToken cancellation) =>
        await container.GetBlobClient(ResultBlob(runId, index)).ExistsAsync(cancellation);

    public async Task<int> CountResultsAsync(string runId, CancellationToken cancellation) =>
        await container.ListAsync($"{runId}/results/", cancellation).CountAsync(cancellation);

    public Task<BinaryData> ReadResultAsync(string runId, int index, CancellationToken cancellation) =>
        ReadAsync(ResultBlob(runId, index), cancellation);

    /// <summary>Every result, in order and as <see cref="GradedChunk.ToLines"/> wrote it. One is fetched ahead.</summary>
    public async IAsyncEnumerable<BinaryData> ReadResultsAsync(Run run, [EnumeratorCancellation] CancellationToken cancellation)
    {
        Task<BinaryData>? next = null;
        for (var index = 0; index < run.Chunks; index++)
        {
            var result = await (next ?? ReadResultAsync(run.Id, index, cancellation));
            next = index + 1 < run.Chunks ? ReadResultAsync(run.Id, index + 1, cancellation) : null;
            yield return result;
        }
    }

    public Task WriteRemarksAsync(string runId, Remarks remarks, CancellationToken cancellation) =>
        WriteAsync(RemarksBlob(runId), StoredJson.Write(remarks), cancellation);

    public async Task<Remarks> ReadRemarksAsync(string runId, CancellationToken cancellation) =>
        StoredJson.Read<Remarks>(await ReadAsync(RemarksBlob(runId), cancellation));

    public async Task<RunInventory> InventoryAsync(Run run, CancellationToken cancellation)
    {
        var written = await container.ListAsync($"{run.Id}/", cancellation)
            .ToDictionaryAsync(blob => blob.Name, blob => blob.Properties.LastModified!.Value, cancellationToken: cancellation);
        var missing = Enumerable.Range(0, run.Chunks).Where(index => !written.ContainsKey(ResultBlob(run.Id, index))).ToList();
        var isIntact = missing.TrueForAll(index => written.ContainsKey(ChunkBlob(run.Id, index)));
        return new(missing, isIntact, written.Values.Append(run.ActiveAt).Max());
    }

    /// <summary>The runs that have any blob and whose ids start with a prefix.</summary>
    public IAsyncEnumerable<string> RunIdsAsync(string prefix, CancellationToken cancellation) =>
        container.FoldersAsync(prefix, cancellation);

    public async Task DeleteAsync(string runId, CancellationToken cancellation) =>
        await container.DeleteAllAsync(await container.ListAsync($"{runId}/", cancellation).ToListAsync(cancellation), cancellation);

    private static string RulesBlob(string runId, string checker) => $"{runId}/rules/{checker}.json";

    private static string ChunkBlob(string runId, int index) => $"{runId}/chunks/{index:D6}.json";

    private static string ResultBlob(string runId, int index) => $"{runId}/results/{index:D6}.jsonl";

    private static string RemarksBlob(string runId) => $"{runId}/remarks.json";

    private Task<bool> WriteAsync(string blob, BinaryData content, CancellationToken cancellation) =>
        container.GetBlobClient(blob).WriteOnceAsync(content, cancellation);

    private async Task<BinaryData> ReadAsync(string blob, CancellationToken cancellation) =>
        await container.GetBlobClient(blob).TryReadAsync(cancellation)
        ?? throw new FileNotFoundException($"The blob {Names.Containers.Runs}/{blob} is missing.");
}
