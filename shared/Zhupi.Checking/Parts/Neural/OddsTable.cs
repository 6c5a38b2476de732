using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Zhupi.Checking.Parts.Neural;

/// <summary>For each position, the log-odds of each type of error: for the character, and for the spans that start there.</summary>
internal readonly struct OddsTable(int positions, int longestSpan) : IDisposable
{
    public const int Types = 5;

    private readonly Rows odds = new(positions, (1 + longestSpan) * Types);

    /// <summary>A network's last layer: the rectified sum of three rows, times a row of weights for each type.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void ScoreSpan(
        ReadOnlySpan<float> opening, ReadOnlySpan<float> closing, ReadOnlySpan<float> length, ReadOnlySpan<float> weights,
        ReadOnlySpan<float> biases, Span<float> scores)
    {
        ReadOnlySpan<Vector256<float>> first = opening.AsVectors(), second = closing.AsVectors(), third = length.AsVectors();
        var rows = weights.AsVectors();
        Span<Vector256<float>> hidden = stackalloc Vector256<float>[first.Length];
        for (var at = 0; at < hidden.Length; at++)
        {
            hidden[at] = Vector256.MaxNative(first[at] + second[at] + third[at], Vector256<float>.Zero);
        }

        for (var type = 0; type < Types; type++)
        {
            var total = Vector256<float>.Zero;
            for (var at = 0; at < hidden.Length; at++)
            {
                total += hidden[at] * rows[(type * hidden.Length) + at];
            }

            scores[type] = Vector256.Sum(total) + biases[type];
        }
    }

    public Span<float> Inside(int position) => odds[position][..Types];

    public Span<float> Span(int start, int length) => odds[start].Slice(length * Types, Types);

    public float OddsInside(ErrorType type, int position) =>
        position >= 0 && position < positions ? Inside(position)[(int)type] : INetworkReading.Never;

    /// <summary>A missing word counts as the one character that it should precede.</summary>
    public float OddsOf(ErrorType type, int start, int end) =>
        type == ErrorType.Missing ? Span(start, 1)[(int)type]
        : end > start && end - start <= longestSpan && end < positions ? Span(start, end - start)[(int)type]
        : INetworkReading.Never;

    public void Dispose() => odds.Dispose();
}
