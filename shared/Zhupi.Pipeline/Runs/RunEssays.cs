using System.Runtime.CompilerServices;
using Zhupi.Grading.Essays;
using Zhupi.Pipeline.Batches;
using Zhupi.Pipeline.Chunks;
using Zhupi.Pipeline.Storage;

namespace Zhupi.Pipeline.Runs;

/// <summary>Reads a run's essays as the checker left them, with their keys: all in order, or a few by their places.</summary>
internal sealed class RunEssays(RunStore runs, RunMemos memos, ReadCache cache)
{
    private const string Index = "index";
    private const int ChunksAtOnce = 8;

    public IAsyncEnumerable<GradedChunk> ReadAllAsync(Run run, CancellationToken cancellation) => ReadAllAsync(run, null, cancellation);

    /// <param name="copy">The run's results, if the caller has them already.</param>
    public async IAsyncEnumerable<GradedChunk> ReadAllAsync(
        Run run, IAsyncEnumerable<BinaryData>? copy, [EnumeratorCancellation] CancellationToken cancellation)
    {
        var keys = new EssayKeys();
        await foreach (var lines in copy ?? runs.ReadResultsAsync(run, cancellation))
        {
            var result = GradedChunk.FromLines(lines);
            yield return result with { Essays = result.Essays.Select(keys.Assign).ToList() };
        }
    }

    /// <summary>In the batch's order. Each chunk that is needed is fetched once.</summary>
    public async Task<List<GradedEssay>> ReadAsync(Run run, IEnumerable<EssayPlace> places, CancellationToken cancellation)
    {
        List<GradedEssay> essays = [];
        foreach (var some in places.OrderBy(place => (place.Chunk, place.Line)).GroupBy(place => place.Chunk).Chunk(ChunksAtOnce))
        {
            var read = await Task.WhenAll(some.Select(chunk => ReadFromChunkAsync(run, chunk, cancellation)));
            essays.AddRange(read.SelectMany(chunk => chunk));
        }

        return essays;
    }

    public Task WriteIndexAsync(Run run, EssayIndex index, CancellationToken cancellation) =>
        memos.WriteAsync(run.Id, Index, index, cancellation);

    /// <summary>That of the published run. An early release wrote none, so it is then made here, once.</summary>
    public async Task<EssayIndex> IndexAsync(Batch batch, CancellationToken cancellation)
    {
        if (await memos.FindAsync<EssayIndex>(batch.Published!.Id, Index, _ => true, cancellation) is { } stored)
        {
            return stored;
        }

        var index = new EssayIndex([]);
        await foreach (var result in ReadAllAsync(batch.Published, cancellation))
        {
            index.AddChunk(result.Essays);
        }

        await memos.OfferAsync(batch, Index, index, cancellation);
        return index;
    }

    private async Task<List<GradedEssay>> ReadFromChunkAsync(Run run, IGrouping<int, EssayPlace> chunk, CancellationToken cancellation)
    {
        List<GradedEssay> essays = [];
        List<ReadOnlyMemory<byte>>? lines = null;
        foreach (var place in chunk)
        {
            var name = $"{run.Id}/{place.Key}";
            if (cache.Find<GradedEssay>(name) is not { } graded)
            {
                lines ??= [.. GradedChunk.EssayLines(await runs.ReadResultAsync(run.Id, chunk.Key, cancellation))];
                var line = lines[place.Line];
                graded = cache.Keep(name, StoredEssay.FromBytes(line.Span) with { Key = place.Key }, line.Length);
            }

            essays.Add(graded);
        }

        return essays;
    }
}
