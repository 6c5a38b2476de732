using System.Buffers;

namespace Zhupi.Checking.Parts.Neural;

/// <summary>A matrix in pooled memory, not cleared. A sentence's activations would otherwise churn the large-object heap.</summary>
internal readonly struct Rows(int count, int width) : IDisposable
{
    private const int FewestLargeCells = 1 << 16;

    // The shared pool keeps an array of each size for each thread, and loses them when the thread ends, as a chunk's does.
    private static readonly ArrayPool<float> Large = ArrayPool<float>.Create(maxArrayLength: 1 << 22, maxArraysPerBucket: 64);

    private readonly float[] cells = PoolFor(count * width).Rent(count * width);

    public int Count => count;

    public int Width => width;

    public Span<float> this[int row] => cells.AsSpan(row * width, width);

    public Span<float> All => cells.AsSpan(0, count * width);

    public static Rows Zeros(int count, int width)
    {
        var rows = new Rows(count, width);
        rows.All.Clear();
        return rows;
    }

    public static void Join(ReadOnlySpan<float> first, ReadOnlySpan<float> second, ReadOnlySpan<float> third, Span<float> joined)
    {
        first.CopyTo(joined);
        second.CopyTo(joined[first.Length..]);
        third.CopyTo(joined[(first.Length + second.Length)..]);
    }

    public Rows Copy(Range rows)
    {
        var (first, length) = rows.GetOffsetAndLength(count);
        var copy = new Rows(length, width);
        All.Slice(first * width, length * width).CopyTo(copy.All);
        return copy;
    }

    /// <summary>A layer's outputs for each row.</summary>
    public Rows Through(QuantisedMatrix layer)
    {
        var outputs = new Rows(count, layer.Outputs);
        layer.Apply(this, outputs, count);
        return outputs;
    }

    public void Dispose() => PoolFor(count * width).Return(cells);

    private static ArrayPool<float> PoolFor(int cells) => cells >= FewestLargeCells ? Large : ArrayPool<float>.Shared;
}
