using System.Runtime.CompilerServices;

namespace Zhupi.Checking.Published.Frequencies;

/// <summary>The frequencies of a passage's n-grams of one length.</summary>
/// <param name="Grams">How many there are, seen or not.</param>
internal readonly record struct GramTotal(int Grams, int Unseen, float Counts, float LogCounts);

/// <summary>All that a <see cref="FrequencyScore"/> needs of a passage, indexed by the length of the n-gram.</summary>
[InlineArray(StringFrequencies.Longest + 1)]
internal struct GramTotals
{
    private GramTotal first;

    public static GramTotals operator +(in GramTotals one, in GramTotals other) => Combine(one, other, 1);

    public static GramTotals operator -(in GramTotals one, in GramTotals other) => Combine(one, other, -1);

    /// <param name="logCount">Null for an n-gram that was never seen.</param>
    public void Add(int length, float? logCount)
    {
        var (grams, unseen, counts, logCounts) = this[length];
        this[length] = logCount is { } seen
            ? new GramTotal(grams + 1, unseen, counts + MathF.Exp(seen), logCounts + seen)
            : new GramTotal(grams + 1, unseen + 1, counts, logCounts);
    }

    private static GramTotals Combine(GramTotals sum, in GramTotals other, int sign)
    {
        for (var length = StringFrequencies.Shortest; length <= StringFrequencies.Longest; length++)
        {
            var (own, added) = (sum[length], other[length]);
            sum[length] = new GramTotal(
                own.Grams + (sign * added.Grams),
                own.Unseen + (sign * added.Unseen),
                own.Counts + (sign * added.Counts),
                own.LogCounts + (sign * added.LogCounts));
        }

        return sum;
    }
}
