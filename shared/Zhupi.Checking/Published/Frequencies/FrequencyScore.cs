namespace Zhupi.Checking.Published.Frequencies;

/// <summary>The scoring functions of Lin and Chu (2015), and the last of Chu and Lin (2015).</summary>
internal enum FrequencyFormula
{
    /// <summary>GSraw: the sum of the counts.</summary>
    Raw,

    /// <summary>GSlog: the sum of their logarithms.</summary>
    Log,

    /// <summary>GSlen: each logarithm times its n-gram's length.</summary>
    LengthWeighted,

    /// <summary>GSlogav: the logarithms averaged within each length.</summary>
    Averaged,

    /// <summary>GSlenav: each length's average times the length.</summary>
    AveragedLengthWeighted,

    /// <summary>GSwgt: each length's average times the logarithm of the length.</summary>
    AveragedLogWeighted,
}

/// <summary>Scores a passage by how common its n-grams are.</summary>
/// <param name="Smoothing">What an unseen n-gram has for its logarithm: 0 for no smoothing, or a negative number.</param>
internal readonly record struct FrequencyScore(FrequencyFormula Formula, double Smoothing = 0)
{
    /// <remarks>The formulas that do not average are linear: of a change in the totals, they give the change in the score.</remarks>
    public double Of(in GramTotals totals)
    {
        var score = 0.0;
        for (var length = StringFrequencies.Shortest; length <= StringFrequencies.Longest; length++)
        {
            var (grams, unseen, counts, logCounts) = totals[length];
            var sum = logCounts + (unseen * Smoothing);
            var average = grams > 0 ? sum / grams : 0;
            score += Formula switch
            {
                FrequencyFormula.Raw => counts,
                FrequencyFormula.Log => sum,
                FrequencyFormula.LengthWeighted => length * sum,
                FrequencyFormula.Averaged => average,
                FrequencyFormula.AveragedLengthWeighted => length * average,
                _ => Math.Log(length) * average,
            };
        }

        return score;
    }
}
