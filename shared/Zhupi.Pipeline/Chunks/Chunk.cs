using Zhupi.Checking.Text;
using Zhupi.Grading.Intake;
using Zhupi.Pipeline.Batches;

namespace Zhupi.Pipeline.Chunks;

/// <summary>Consecutive rows of a batch. Essays are whole, because the script and the context are an essay's.</summary>
internal sealed record Chunk(IReadOnlyList<ChunkItem> Items)
{
    // Bounds a chunk of very short essays, or of nothing but rejections.
    private const int MostItems = 1_000;

    /// <summary>Cuts essays into sentences and packs them, reading no further ahead than one chunk.</summary>
    public static IEnumerable<Chunk> Pack(IEnumerable<BatchItem> batch, ChunkSizes sizes)
    {
        List<ChunkItem> items = [];
        var (chunks, packed) = (0, 0);
        foreach (var item in batch)
        {
            items.Add(item is Essay essay
                ? new ChunkItem(essay, SentenceSplitter.Split(essay.Text))
                : new ChunkItem(Rejection: item as Rejection, Warning: item as Warning));
            packed += (item as Essay)?.Text.Length ?? 0;
            if (packed >= sizes.Of(chunks) || items.Count == MostItems)
            {
                yield return new Chunk(items);
                (items, chunks, packed) = ([], chunks + 1, 0);
            }
        }

        if (items.Count > 0)
        {
            yield return new Chunk(items);
        }
    }
}

/// <summary>An essay with its sentences, or else a rejection, or else a warning.</summary>
internal sealed record ChunkItem(
    Essay? Essay = null, IReadOnlyList<TextSpan>? Sentences = null, Rejection? Rejection = null, Warning? Warning = null);
