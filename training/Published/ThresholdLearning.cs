using Zhupi.Checking;
using Zhupi.Checking.Published;
using Zhupi.Training.Tuning;

namespace Zhupi.Training.Published;

/// <summary>Chooses a published method's thresholds on dev data.</summary>
internal static class ThresholdLearning
{
    private static readonly (Sensitivity Sensitivity, double WeightOfRecall)[] Aims =
        [(Sensitivity.Careful, 0.25), (Sensitivity.Balanced, 0.5), (Sensitivity.Thorough, 1)];

    /// <param name="figures">The names of the figures whose product is to be greatest.</param>
    public static void Learn(Workshop workshop, CheckMethod method, DevSet dev, params string[] figures)
    {
        var run = dev.Run(PublishedMethods.Open(method, workshop.Model), workshop.Characters);
        var chosen = Aims.ToDictionary(
            aim => aim.Sensitivity,
            aim => run.Best(scores => figures.Aggregate(1.0, (product, name) => product * scores.Figures[name].F(aim.WeightOfRecall))));
        foreach (var (sensitivity, thresholds) in chosen)
        {
            Console.Error.WriteLine($"{method.ToId()} on dev, {sensitivity.ToId()}: {run.Score(thresholds)}");
        }

        workshop.UpdateManifest(manifest => manifest with { Thresholds = new(manifest.Thresholds) { [method] = new(chosen) } });
    }
}
