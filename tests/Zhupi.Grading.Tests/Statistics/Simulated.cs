using MathNet.Numerics.Distributions;
using Zhupi.Grading.Tallies;

namespace Zhupi.Grading.Tests.Statistics;

/// <summary>Groups whose true rate is known, of errors and of 一 + classifier alike.</summary>
internal static class Simulated
{
    public const double Per100 = 2;

    /// <summary>Each learner has a rate of their own, and one in four writes nine essays where the others write one.</summary>
    public static Tally Group(Random random, int learners)
    {
        var tally = new Tally();
        for (var learner = 0; learner < learners; learner++)
        {
            var characters = random.Next(150, 600) * (random.Next(4) == 0 ? 9 : 1);
            var count = Poisson.Sample(random, characters * Per100 / 100 * Gamma.Sample(random, 2, 2));
            tally.Totals.Add((int)Total.Characters, characters);
            tally.Clusters.Add((ulong)random.NextInt64(), new Cluster { Characters = characters, Errors = count, OneClassifier = count });
        }

        return tally;
    }
}
