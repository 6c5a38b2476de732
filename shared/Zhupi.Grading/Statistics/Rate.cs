using System.Collections.Concurrent;
using MathNet.Numerics.Distributions;
using Zhupi.Grading.Tallies;

namespace Zhupi.Grading.Statistics;

/// <summary>
/// Occurrences per 100 characters, with a 95% interval: a Poisson interval (Byar's) on a count that is shrunk by how unevenly it is spread,
/// after Korn and Graubard. Rates are rounded here, to the two decimals that are shown, so that no two places round them differently.
/// </summary>
internal sealed record Rate(double Per100, double Low, double High)
{
    private const double Z = 1.959964;

    // Where they are too few to tell, learners' own rates are taken to deviate from the group's by half of it.
    private const double AssumedVariance = 0.25;

    private static readonly ConcurrentDictionary<long, double> StudentQuantiles = new();

    /// <summary>For a group, whose learners are the sample.</summary>
    public static Rate Of(Spread spread)
    {
        var doubt = spread.Learners < Spread.FewestLearners ? 1 : Doubt(Math.Max(2, (long)Math.Round(spread.EffectiveLearners)));
        var measured = spread.Count == 0 ? 1 : doubt * spread.RateVariance * spread.Characters * spread.Characters / spread.Count;
        var assumed = spread.Learners < Spread.FewestLearners ? AssumedVariance * spread.Count / spread.EffectiveLearners : 0;
        return Of(spread.Count, spread.Characters, Math.Max(measured, 1 + assumed));
    }

    /// <summary>For one learner, whose essays are the sample.</summary>
    public static Rate Of(Occurrences found, Tally essays) =>
        Of(found.Count, essays.Characters, Math.Max(1, Dispersion(found, essays) * Doubt(essays.Essays)));

    /// <summary>The count's variance between essays, as a multiple of what it would be if every character were independent.</summary>
    public static double Dispersion(Occurrences found, Tally group)
    {
        if (group.Essays < 2 || found.Count == 0)
        {
            return 1;
        }

        var rate = (double)found.Count / group.Characters;
        var residuals = found.Squares - (2 * rate * found.TimesCharacters) + (rate * rate * group[Total.CharactersSquared]);
        return residuals * group.Essays / (group.Essays - 1) / found.Count;
    }

    public static double Per100Characters(double count, long characters) => characters == 0 ? 0 : Round(100 * count / characters);

    private static Rate Of(long count, long characters, double inflation) => new(
        Per100Characters(count, characters),
        Per100Characters(inflation * Byar(count / inflation, -Z), characters),
        Per100Characters(inflation * Byar((count / inflation) + 1, Z), characters));

    private static double Byar(double count, double z) =>
        count == 0 ? 0 : count * Math.Pow(Math.Max(0, 1 - (1 / (9 * count)) + (z / (3 * Math.Sqrt(count)))), 3);

    // A small sample tells its own spread poorly.
    private static double Doubt(long sample) => sample is < 2 or > 1000 ? 1
        : Math.Pow(StudentQuantiles.GetOrAdd(sample - 1, static freedom => StudentT.InvCDF(0, 1, freedom, 0.975)) / Z, 2);

    // As a decimal, so that 1.005 is a tie, and goes up as a person would round it.
    private static double Round(double value) => (double)Math.Round((decimal)value, 2, MidpointRounding.AwayFromZero);
}
