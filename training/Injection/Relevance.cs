using Zhupi.Checking.Storage;

namespace Zhupi.Training.Injection;

/// <summary>
/// Orders native sentences by how much more likely learners are than natives to write their character pairs (Moore and Lewis 2010).
/// </summary>
internal static class Relevance
{
    private const int Slots = 1 << 22;

    public static List<string> MostLikeLearnersFirst(IReadOnlyList<string> native, IEnumerable<string> learner)
    {
        var (nativeCounts, learnerCounts) = (CountPairs(native), CountPairs(learner));
        var share = (double)learnerCounts.Sum() / nativeCounts.Sum();
        var logRatios = learnerCounts.Zip(
            nativeCounts, (seen, natively) => (float)Math.Log(((seen + 0.5) / ((natively * share) + 0.5)) + 0.2)).ToArray();
        return [.. native.OrderByDescending(sentence => PairsOf(sentence).Sum(pair => logRatios[pair]) / (sentence.Length + 4))];
    }

    private static int[] CountPairs(IEnumerable<string> sentences)
    {
        var counts = new int[Slots];
        foreach (var pair in sentences.SelectMany(PairsOf))
        {
            counts[pair]++;
        }

        return counts;
    }

    private static IEnumerable<int> PairsOf(string sentence)
    {
        for (var at = 1; at < sentence.Length; at++)
        {
            yield return Key.Of(sentence[at - 1]).With(sentence[at]).Slot(Slots);
        }
    }
}
