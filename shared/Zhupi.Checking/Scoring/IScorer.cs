using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Scoring;

/// <summary>Turns evidence, in the order of a ranker's own list of names, into log-odds.</summary>
internal interface IScorer
{
    float LogOdds(ReadOnlySpan<float> evidence);
}

/// <summary>Logistic regression, for where there is too little data for a <see cref="Forest"/>.</summary>
internal sealed class WeightedSum(ModelFile file) : IScorer
{
    /// <summary>A weight for each number of evidence, and last the intercept.</summary>
    public const string Section = "weights";

    private readonly MappedArray<float> weights = file.Array<float>(Section);

    public float LogOdds(ReadOnlySpan<float> evidence)
    {
        var total = weights[evidence.Length];
        for (var index = 0; index < evidence.Length; index++)
        {
            total += weights[index] * evidence[index];
        }

        return total;
    }
}
