using Zhupi.Checking.Parts.Ngrams;
using Zhupi.Checking.Storage;

namespace Zhupi.Training.Ngrams;

/// <summary>
/// Estimates an interpolated Kneser-Ney 4-gram of characters. An n-gram is packed into 64 bits, its last character lowest.
/// </summary>
internal static class KneserNey
{
    public const int Order = 4;

    private const int Bits = 16;

    /// <param name="leastCounts">By length, how often an n-gram must occur to be kept. What is dropped goes to the back-off weight.</param>
    public static List<(Key, ushort)> Estimate(IReadOnlyList<string> sentences, int[] leastCounts)
    {
        var levels = new Level[Order];
        levels[^1] = Level.Collect(Longest(sentences), counts: null);
        for (var length = Order - 1; length >= 1; length--)
        {
            var mask = (1ul << (Bits * length)) - 1;
            levels[length - 1] = Level.Collect([.. levels[length].Grams.Select(gram => gram & mask)], [.. levels[length].Counts]);
        }

        for (var length = 1; length <= Order; length++)
        {
            Smooth(levels[length - 1], length > 1 ? levels[length - 2] : null, length, leastCounts[length - 1]);
        }

        return [.. levels.SelectMany((level, shorter) => Entries(level, shorter + 1))];
    }

    // Sentences are padded with zeros before their edge, so that every shorter n-gram is the end of a longest one.
    private static ulong[] Longest(IReadOnlyList<string> sentences)
    {
        var grams = new ulong[sentences.Sum(sentence => sentence.Length + 1)];
        var count = 0;
        foreach (var sentence in sentences)
        {
            ulong gram = NgramModel.Edge;
            foreach (var character in sentence)
            {
                grams[count++] = gram = (gram << Bits) | character;
            }

            grams[count++] = (gram << Bits) | NgramModel.Edge;
        }

        return grams;
    }

    private static void Smooth(Level level, Level? shorter, int length, int leastCount)
    {
        var grams = level.Grams;
        bool OpensSentence(int index) => length > 1 && grams[index] >> (Bits * (length - 1)) == NgramModel.Edge;
        int Weight(int index) => length == Order || OpensSentence(index) ? level.Counts[index] : level.Predecessors[index];
        var discounts = Discounts(Enumerable.Range(0, grams.Length).Select(Weight));
        for (var (start, end) = (0, 0); start < grams.Length; start = end)
        {
            var (context, total, kept) = (grams[start] >> Bits, 0.0, 0.0);
            for (; end < grams.Length && grams[end] >> Bits == context; end++)
            {
                total += Weight(end);
                kept += level.Counts[end] >= leastCount ? Weight(end) - discounts[Math.Min(Weight(end), 3)] : 0;
            }

            if (shorter is not null && context >> (Bits * (length - 2)) == 0)
            {
                continue; // Padding.
            }

            var left = 1 - (kept / total);
            shorter?.BackOffs[Array.BinarySearch(shorter.Grams, context)] = (float)left;
            for (var index = start; index < end; index++)
            {
                if (level.Counts[index] >= leastCount)
                {
                    var ending = grams[index] & ((1ul << (Bits * (length - 1))) - 1);
                    var lower = shorter?.Probabilities[Array.BinarySearch(shorter.Grams, ending)] ?? (1f / grams.Length);
                    level.Probabilities[index] =
                        (float)(((Weight(index) - discounts[Math.Min(Weight(index), 3)]) / total) + (left * lower));
                }
            }
        }
    }

    // Chen and Goodman's discounts for counts of one, two, and more.
    private static double[] Discounts(IEnumerable<int> counts)
    {
        double[] seen = [1, 1, 1, 1, 1, 1];
        foreach (var count in counts)
        {
            seen[Math.Min(count, 5)]++;
        }

        var ratio = seen[1] / (seen[1] + (2 * seen[2]));
        return [0, .. Enumerable.Range(1, 3).Select(count =>
            Math.Clamp(count - ((count + 1) * ratio * seen[count + 1] / seen[count]), 0.1, count - 0.05))];
    }

    private static IEnumerable<(Key, ushort)> Entries(Level level, int length)
    {
        var tokens = new int[length];
        for (var index = 0; index < level.Grams.Length; index++)
        {
            if (level.Probabilities[index] > 0)
            {
                for (var at = 0; at < length; at++)
                {
                    tokens[at] = (char)(level.Grams[index] >> (Bits * (length - 1 - at)));
                }

                var backOff = level.BackOffs[index] > 0 ? MathF.Log(level.BackOffs[index]) : 0;
                yield return (NgramModel.KeyOf(tokens), NgramWriter.Pack(MathF.Log(level.Probabilities[index]), backOff));
            }
        }
    }

    /// <summary>The distinct n-grams of one length in order, with how often and after how many different characters each occurs.</summary>
    private sealed record Level(ulong[] Grams, int[] Counts, int[] Predecessors)
    {
        public float[] Probabilities { get; } = new float[Grams.Length];

        public float[] BackOffs { get; } = new float[Grams.Length];

        public static Level Collect(ulong[] grams, int[]? counts)
        {
            Array.Sort(grams, counts);
            var (distinct, totals, repeats) = (new List<ulong>(), new List<int>(), new List<int>());
            for (var index = 0; index < grams.Length; index++)
            {
                if (index == 0 || grams[index] != grams[index - 1])
                {
                    distinct.Add(grams[index]);
                    totals.Add(0);
                    repeats.Add(0);
                }

                totals[^1] += counts?[index] ?? 1;
                repeats[^1]++;
            }

            return new Level([.. distinct], [.. totals], [.. repeats]);
        }
    }
}
