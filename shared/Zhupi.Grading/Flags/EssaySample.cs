namespace Zhupi.Grading.Flags;

/// <summary>
/// A bounded sample of essays' folded texts: those with the lowest hashes. So it does not depend on the batch's order, and a text that was
/// handed in many times is in it once.
/// </summary>
internal sealed class EssaySample
{
    private const int MostEssays = 256;
    private const int MostCharacters = 1_000;

    private readonly SortedList<ulong, SampledEssay> essays = [];

    public IReadOnlyList<SampledEssay> Essays => [.. essays.Values];

    public void Offer(ulong hash, int writer, Func<string> folded)
    {
        if (essays.ContainsKey(hash) || (essays.Count == MostEssays && hash > essays.Keys[^1]))
        {
            return;
        }

        var text = folded();
        essays.Add(hash, new SampledEssay(hash, writer, text[..Math.Min(text.Length, MostCharacters)]));
        if (essays.Count > MostEssays)
        {
            essays.RemoveAt(MostEssays);
        }
    }
}

/// <param name="Writer">The same number for the same learner.</param>
internal sealed record SampledEssay(ulong Hash, int Writer, string Folded);
