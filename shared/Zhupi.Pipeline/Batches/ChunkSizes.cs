namespace Zhupi.Pipeline.Batches;

/// <summary>
/// How many characters each chunk of a batch holds. The first is under a second's work, so that one class spreads over all cores. Each is
/// a little larger than the last, so that a large batch needs few messages.
/// </summary>
internal readonly record struct ChunkSizes(int First, int Most)
{
    private const int FirstWithEncoder = 1_000;
    private const int FirstIfFast = 8_000;
    private const int ChunksToDouble = 20;

    /// <summary>For when no message is paid for, and all cores should finish together.</summary>
    public static ChunkSizes OneEssayEach => new(1, 1);

    public static ChunkSizes For(bool fast, int most) => new(fast ? FirstIfFast : FirstWithEncoder, most);

    public int Of(int chunk) => (int)Math.Min(First + ((long)First * chunk / ChunksToDouble), Most);

    /// <summary>The share of the work that lies in the first few of so many chunks.</summary>
    public double ShareOf(int done, int chunks) => (double)CharactersOf(done) / Math.Max(CharactersOf(chunks), 1);

    private long CharactersOf(int chunks) => Enumerable.Range(0, chunks).Select(Of).Sum(size => (long)size);
}
