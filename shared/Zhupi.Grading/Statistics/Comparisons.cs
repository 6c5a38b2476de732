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

    // Below this the statistic does not follow the chi-squared distribution.
    private const int LeastExpected = 5;

    public static Comparisons Of(IReadOnlyDictionary<string, Tally> groups)
    {
        var stated = groups.Where(group => group.Key != Essay.Unknown && group.Value.HasClusters).ToList();
        var all = stated.Aggregate(new Tally(), (sum, group) => sum.MergeCounts(group.Value));
        var subjects = all.Categories.Keys.Order(StringComparer.Ordinal)
            .Select(category => new Subject(category, cluster => cluster.Categories.GetValueOrDefault(category), all.Clusters))
            .Append(new Subject(OneClassifierSubject, cluster => cluster.OneClassifier, all.Clusters)).ToList();
        var tests = (
            from each in stated
            where each.Value.Clusters.Count >= Spread.FewestLearners
            let rest = new Clusters().Merge(all.Clusters).Merge(each.Value.Clusters, sign: -1)
            from subject in subjects
            select Test(each.Key, subject, new Spread(each.Value.Clusters, subject.Count), new Spread(rest, subject.Count)))
            .OfType<Comparison>().ToList();
        var corrected = tests.Zip(ChiSquared.Holm([.. tests.Select(test => test.P)]), (test, p) =>
            test with { P = ThreeDigits(test.P), CorrectedP = ThreeDigits(p), Significant = p < Significance }).ToList();
        return new Comparisons(
            tests.Count,
            [.. corrected.Where(test => test.Significant && test.Subject != OneClassifierSubject).OrderBy(test => test.P)],
            [.. corrected.Where(test => test.Subject == OneClassifierSubject).OrderByDescending(test => test.Per100)]);
    }

    private static Comparison? Test(string name, Subject subject, Spread group, Spread rest)
    {
        var rate = (double)subject.InAll.Count / subject.InAll.Characters;
        if (rest.Learners < Spread.FewestLearners || rate * Math.Min(group.Characters, rest.Characters) < LeastExpected)
        {
            return null;
        }

        // Rao and Scott's correction: occurrences cluster by learner, so they are worth less than as many independent ones. The
        // dispersion of all learners is the steadier measure of that, but only each side's own shows that one learner makes the difference.
        var statistic = ChiSquared.Of(group.Count, group.Characters, rest.Count, rest.Characters);
        var ofSides = (group.RateVariance + rest.RateVariance) / (rate * ((1.0 / group.Characters) + (1.0 / rest.Characters)));
        var designEffect = Math.Max(1, Math.Max(subject.InAll.Dispersion, ofSides));
        return new Comparison(
            name,
            subject.Id,
            group.Count,
            Rate.Per100Characters(group.Count, group.Characters),
            rest.Count,
            Rate.Per100Characters(rest.Count, rest.Characters),
            Higher: group.Count > rate * group.Characters,
            Math.Round(statistic, 2),
            Math.Round(designEffect, 2),
            ChiSquared.PValue(statistic / designEffect));
    }

    private static double ThreeDigits(double value) =>
        double.Parse(value.ToString("G3", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    private sealed record Subject(string Id, Func<Cluster, long> Count, Clusters All)
    {
        public Spread InAll { get; } = new(All, Count);
    }
}

/// <summary>One group against the rest, in one category of error or in its use of 一 + classifier.</summary>
/// <param name="Higher">Whether the group's rate is the higher, which the rounded rates may not show.</param>
internal sealed record Comparison(
    string Group,
    string Subject,
    long Count,
    double Per100,
    long RestCount,
    double RestPer100,
    bool Higher,
    double ChiSquared,
    double DesignEffect,
    double P)
{
    public double CorrectedP { get; init; }

    public bool Significant { get; init; }
}
