using MathNet.Numerics.Distributions;

namespace Zhupi.Grading.Scoring;

/// <summary>What is usual at one level, and what its examiners reward. The lists follow <see cref="ScoreScale.Features"/>.</summary>
internal sealed record LevelNorms(int Essays, double[] Means, double[] Deviations)
{
    // No one feature, however extreme, should decide the score.
    private const double FarthestStandard = 3;

    public double[] Weights { get; init; } = [];

    /// <summary>What the encoder's mean state adds to the merit; null in a scale without the encoder.</summary>
    public StateWeights? State { get; init; }

    /// <summary>The standard deviation of <see cref="Merit"/>.</summary>
    public double MeritDeviation { get; init; } = 1;

    /// <summary>The standard deviation of each <see cref="AspectSum"/>.</summary>
    public double[] AspectDeviations { get; init; } = [];

    public static double AspectSum(Aspect aspect, IReadOnlyList<Feature> features, double[] standard) =>
        standard.Where((_, index) => features[index].Reason == aspect).Sum();

    public double[] Standardise(double[] values) =>
        [.. values.Select(
            (value, index) => Math.Clamp(Ratio(value - Means[index], Deviations[index]), -FarthestStandard, FarthestStandard))];

    public double Merit(double[] standard, double[]? meanState) => Dot(standard, Weights) + (State is null ? 0
        : Math.Clamp(Dot(meanState!, State.Weights) - State.Mean, -FarthestStandard * State.Deviation, FarthestStandard * State.Deviation));

    public EssayScore Score(string level, IReadOnlyList<Feature> features, EssayProfile essay)
    {
        var standard = Standardise([.. features.Select(feature => feature.Of(essay))]);
        return new EssayScore(Percentile(Merit(standard, essay.MeanState), MeritDeviation), level, new ScoreReasons(
            Standing(Aspect.Accuracy),
            Standing(Aspect.Vocabulary),
            Standing(Aspect.SentenceVariety),
            Standing(Aspect.Fluency),
            Standing(Aspect.Length)));

        int Standing(Aspect aspect) => Percentile(AspectSum(aspect, features, standard), AspectDeviations[(int)aspect]);
    }

    public static double Dot(double[] values, double[] weights) => values.Zip(weights, (value, weight) => value * weight).Sum();

    private static int Percentile(double value, double deviation) => (int)Math.Round(100 * Normal.CDF(0, 1, Ratio(value, deviation)));

    private static double Ratio(double value, double deviation) => deviation > 0 ? value / deviation : 0;
}

/// <summary>A weight for each number of <see cref="EssayProfile.MeanState"/>, with the mean and deviation of the weighted sum.</summary>
internal sealed record StateWeights(double Mean, double Deviation, double[] Weights);
