using System.Globalization;
using Zhupi.Grading.Intake;
using Zhupi.Grading.Tallies;

namespace Zhupi.Grading.Statistics;

/// <summary>Where one level, class or native language differs from all the others together.</summary>
/// <param name="Tests">How many tests were made, and corrected for.</param>
/// <param name="Differences">The categories of error that differ significantly, the clearest first.</param>
/// <param name="OneClassifier">The use of 一 + classifier in every group that could be tested, different or not.</param>
internal sealed record Comparisons(int Tests, IReadOnlyList<Comparison> Differences, IReadOnlyList<Comparison> OneClassifier)
{
    public const string OneClassifierSubject = "one-classifier";

    private const double Significance = 0.05;

    // Below these the statistic does not follow the chi-squared distribution.
    private const int LeastExpected = 5;
    private const int FewestEssays = 5;

    public static Comparisons Of(IReadOnlyDictionary<string, Tally> groups)
    {
        var stated = groups.Where(group => group.Key != Essay.Unknown).ToList();
        var all = stated.Aggregate(new Tally(), (sum, group) => sum.MergeCounts(group.Value));
        var tests = stated.Where(group => Math.Min(group.Value.Essays, all.Essays - group.Value.Essays) >= FewestEssays)
            .SelectMany(group => all.Categories.Keys.Order(StringComparer.Ordinal)
                .Select(category => Test(group.Key, group.Value, all, category, tally => tally.Categories.GetValueOrDefault(category)))
                .Append(Test(group.Key, group.Value, all, OneClassifierSubject, tally => tally.OneClassifier)))
            .OfType<Comparison>().ToList();
        var corrected = tests.Zip(ChiSquared.Holm([.. tests.Select(test => test.P)]), (test, p) =>
            test with { P = ThreeDigits(test.P), CorrectedP = ThreeDigits(p), Significant = p < Significance }).ToList();
        return new Comparisons(
            tests.Count,
            [.. corrected.Where(test => test.Significant && test.Subject != OneClassifierSubject).OrderBy(test => test.P)],
            [.. corrected.Where(test => test.Subject == OneClassifierSubject).OrderByDescending(test => test.Per100)]);
    }

    private static Comparison? Test(string name, Tally group, Tally all, string subject, Func<Tally, Occurrences> occurrences)
    {
        var (count, total) = (occurrences(group).Count, occurrences(all).Count);
        var restCharacters = all.Characters - group.Characters;
        if ((double)total * Math.Min(group.Characters, restCharacters) / all.Characters < LeastExpected)
        {
            return null;
        }

        // Rao and Scott's correction: occurrences cluster by essay, so they are worth less than as many independent ones.
        var statistic = ChiSquared.Of(count, group.Characters, total - count, restCharacters);
        var designEffect = Math.Max(1, Rate.Dispersion(occurrences(all), all));
        return new Comparison(
            name,
            subject,
            count,
            Rate.Per100Characters(count, group.Characters),
            total - count,
            Rate.Per100Characters(total - count, restCharacters),
            Math.Round(statistic, 2),
            Math.Round(designEffect, 2),
            ChiSquared.PValue(statistic / designEffect));
    }

    private static double ThreeDigits(double value) =>
        double.Parse(value.ToString("G3", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
}

/// <summary>One group against the rest, in one category of error or in its use of 一 + classifier.</summary>
internal sealed record Comparison(
    string Group,
    string Subject,
    long Count,
    double Per100,
    long RestCount,
    double RestPer100,
    double ChiSquared,
    double DesignEffect,
    double P)
{
    public double CorrectedP { get; init; }

    public bool Significant { get; init; }
}
