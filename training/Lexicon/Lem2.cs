using System.Runtime.InteropServices;

namespace Zhupi.Training.Lexicon;

/// <summary>
/// LEM2 (Grzymala-Busse), in its variable-precision form: text is too noisy for rules without an exception. A case is a row of
/// attribute-value pairs, each pair a number from 0; a pair belongs to one column.
/// </summary>
internal sealed class Lem2
{
    private readonly int[][] rows;
    private readonly int[][] columns;
    private readonly int[] weights;
    private readonly int[][] blocks;
    private readonly int[] columnOf;
    private readonly int[] tally;

    /// <param name="weights">How many cases each row stands for.</param>
    public Lem2(int[][] rows, int[] weights)
    {
        (this.rows, this.weights) = (rows, weights);
        var pairs = rows.Select(row => row.Max() + 1).DefaultIfEmpty().Max();
        var members = Enumerable.Range(0, pairs).Select(_ => new List<int>()).ToArray();
        (columnOf, tally) = (new int[pairs], new int[pairs]);
        foreach (var (index, row) in rows.Index())
        {
            foreach (var (column, pair) in row.Index())
            {
                members[pair].Add(index);
                columnOf[pair] = column;
            }
        }

        columns = [.. (rows.FirstOrDefault() ?? []).Select((_, column) => Array.ConvertAll(rows, row => row[column]))];
        blocks = [.. members.Select(block => block.ToArray())];
    }

    /// <summary>Rules that cover the concept. Each is its pairs, the rarest first.</summary>
    /// <param name="concept">For each row, whether it belongs.</param>
    /// <param name="precision">The least share of a rule's cases that must belong.</param>
    /// <param name="leastRows">A rule that covers fewer rows of the concept is not kept.</param>
    public List<int[]> Cover(bool[] concept, double precision, int leastRows)
    {
        var uncovered = (bool[])concept.Clone();
        var goalSizes = blocks.Select(block => block.Count(row => concept[row])).ToArray();
        var byGoalSize = new PriorityQueue<int, (int, int, int)>(
            Enumerable.Range(0, blocks.Length).Select(pair => (pair, Rank(pair, goalSizes[pair]))));
        var rules = new List<int[]>();
        while (byGoalSize.TryPeek(out var first, out var rank) && -rank.Item1 >= leastRows)
        {
            // Sizes only fall, so an entry needs its rank renewed only when it comes to the top.
            if (rank != Rank(first, goalSizes[first]))
            {
                byGoalSize.DequeueEnqueue(first, Rank(first, goalSizes[first]));
                continue;
            }

            var rule = Grow(first, concept, uncovered, precision);
            var isPrecise = Precision(Matching(rule), concept) >= precision;
            rule = isPrecise ? Shorten(rule, concept, precision) : rule;
            var covered = Matching(rule).FindAll(row => concept[row]);
            if (isPrecise && covered.Count >= leastRows)
            {
                rules.Add([.. rule.OrderBy(pair => blocks[pair].Length)]);
            }

            foreach (var row in covered.Where(row => uncovered[row]))
            {
                uncovered[row] = false;
                Array.ForEach(rows[row], pair => goalSizes[pair]--);
            }
        }

        return rules;
    }

    /// <summary>The rows that have all the pairs.</summary>
    public List<int> Matching(IReadOnlyList<int> rule)
    {
        var rarestFirst = rule.OrderBy(pair => blocks[pair].Length).ToList();
        var matching = new List<int>(blocks[rarestFirst[0]]);
        rarestFirst[1..].ForEach(pair => Narrow(matching, pair));
        return matching;
    }

    // LEM2's choice: the pair that holds most of the goal, and of those the one with the smallest block.
    private (int, int, int) Rank(int pair, int goalSize) => (-goalSize, blocks[pair].Length, pair);

    private List<int> Grow(int first, bool[] concept, bool[] uncovered, double precision)
    {
        List<int> rule = [first];
        var matching = Matching(rule);
        var goal = matching.FindAll(row => uncovered[row]);
        while (rule.Count < columns.Length && Precision(matching, concept) < precision)
        {
            var next = BestPair(goal, rule);
            rule.Add(next);
            Narrow(matching, next);
            Narrow(goal, next);
        }

        return rule;
    }

    private int BestPair(List<int> goal, List<int> taken)
    {
        var seen = new List<int>();
        foreach (var row in goal)
        {
            foreach (var pair in rows[row])
            {
                if (tally[pair]++ == 0)
                {
                    seen.Add(pair);
                }
            }
        }

        var best = seen.Where(pair => !taken.Contains(pair)).MinBy(pair => Rank(pair, tally[pair]));
        seen.ForEach(pair => tally[pair] = 0);
        return best;
    }

    private List<int> Shorten(List<int> rule, bool[] concept, double precision)
    {
        foreach (var pair in rule.ToArray())
        {
            var shorter = rule.FindAll(other => other != pair);
            rule = shorter.Count > 0 && Precision(Matching(shorter), concept) >= precision ? shorter : rule;
        }

        return rule;
    }

    private void Narrow(List<int> matching, int pair)
    {
        var column = columns[columnOf[pair]];
        var all = CollectionsMarshal.AsSpan(matching);
        var kept = 0;
        foreach (var row in all)
        {
            all[kept] = row;
            kept += column[row] == pair ? 1 : 0;
        }

        CollectionsMarshal.SetCount(matching, kept);
    }

    private double Precision(List<int> matching, bool[] concept)
    {
        var (belonging, all) = (0.0, 0.0);
        foreach (var row in matching)
        {
            (belonging, all) = (belonging + (concept[row] ? weights[row] : 0), all + weights[row]);
        }

        return belonging / all;
    }
}
