namespace Zhupi.Grading.Flags;

/// <summary>Positions of one <see cref="ChineseText"/>, and those where nearly the same stands in another or earlier in itself.</summary>
internal readonly record struct Match(int Start, int End, int OtherStart, int OtherEnd)
{
    public int Length => End - Start;
}

/// <summary>
/// Finds a text's passages in others, in time linear in their length: a shared shingle is a seed, which grows both ways past small changes.
/// </summary>
internal sealed class PassageFinder
{
    // A passage goes on past a change of up to so many characters, if so many agree after it.
    private const int LongestChange = 6;
    private const int AgreeingAfter = 3;

    private readonly ChineseText source;
    private readonly Dictionary<uint, int> firstPlaces = [];

    public PassageFinder(ChineseText source)
    {
        this.source = source;
        foreach (var (at, shingle) in source.Shingles.Index())
        {
            firstPlaces.TryAdd(shingle, at);
        }
    }

    /// <summary>In the order of the text, and not overlapping there. In the source itself, it finds what is said again.</summary>
    public List<Match> FindIn(ChineseText text, int shortest)
    {
        List<Match> matches = [];
        var growth = new Growth(text.Folded, source.Folded, LooksBack: text == source);
        for (int at = 0, free = 0; at < text.Shingles.Length; at = Math.Max(at + 1, free))
        {
            if (firstPlaces.TryGetValue(text.Shingles[at], out var other) && growth.Agree(at, other, 1))
            {
                var (first, otherFirst) = growth.Grow(at, other, -1, limit: free);
                var (last, otherLast) = growth.Grow(at, other, 1, limit: text.Length - 1);
                if (last + 1 - first >= shortest)
                {
                    matches.Add(new Match(first, last + 1, otherFirst, otherLast + 1));
                    free = last + 1;
                }
            }
        }

        return matches;
    }

    /// <param name="LooksBack">The two are one text, and a character must be matched with an earlier one.</param>
    private readonly record struct Growth(string Text, string Other, bool LooksBack)
    {
        /// <summary>The farthest pair of positions that still match, going from a matching pair by a step of 1 or −1.</summary>
        public (int At, int Other) Grow(int at, int other, int step, int limit)
        {
            while (at != limit && Next(at, other, step, Math.Abs(limit - at)) is { } next)
            {
                (at, other) = next;
            }

            return (at, other);
        }

        public bool Agree(int at, int other, int step)
        {
            var agreeing = 0;
            while (agreeing < AgreeingAfter && AreSame(at + (agreeing * step), other + (agreeing * step)))
            {
                agreeing++;
            }

            return agreeing == AgreeingAfter;
        }

        private (int, int)? Next(int at, int other, int step, int room)
        {
            if (AreSame(at + step, other + step))
            {
                return (at + step, other + step);
            }

            for (var ahead = 1; ahead <= Math.Min(LongestChange + 1, room); ahead++)
            {
                for (var otherAhead = 1; otherAhead <= LongestChange + 1; otherAhead++)
                {
                    if (Agree(at + (ahead * step), other + (otherAhead * step), step))
                    {
                        return (at + (ahead * step), other + (otherAhead * step));
                    }
                }
            }

            return null;
        }

        private bool AreSame(int at, int other) =>
            at >= 0 && at < Text.Length && other >= 0 && other < (LooksBack ? at : Other.Length) && Text[at] == Other[other];
    }
}
