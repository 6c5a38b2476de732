using Zhupi.Checking.Explaining;
using Zhupi.Grading.Flags;
using Zhupi.Grading.Localization;
using Zhupi.Grading.Scoring;
using Zhupi.Grading.Statistics;

namespace Zhupi.Grading.Reports;

/// <summary>How the advisory scores agree with the teachers', as report.json has it.</summary>
/// <param name="Correlation">Spearman's, within batch and level, with its 95% interval.</param>
internal sealed record AgreementJson(
    int Essays,
    double Correlation,
    double Low,
    double High,
    IReadOnlyList<BandJson> ByTeacherScore,
    IReadOnlyList<DisagreementJson> Differing)
{
    /// <param name="learners">Those of the whole report, who may each be in several batches; 0 if none is named.</param>
    /// <returns>Null if too few essays have both scores.</returns>
    public static AgreementJson? Of(IEnumerable<(string? Batch, Screening Screening)> batches, long learners)
    {
        var parts = batches.Where(batch => batch.Screening.Agreement is not null)
            .Select(batch => (batch.Batch, Agreement: batch.Screening.Agreement!)).ToList();
        var all = parts.ConvertAll(part => part.Agreement);
        var essays = all.Sum(one => one.Essays);
        var scale = Math.Sqrt(all.Sum(one => one.TeacherSquares) * all.Sum(one => one.ScoreSquares));
        if (essays < Spread.FewestLearners || scale == 0)
        {
            return null;
        }

        // Fisher's interval, with Fieller's variance for ranks. A learner's essays count as one, and each ranking costs one more.
        var r = all.Sum(one => one.Products) / scale;
        var sample = Math.Min(all.Sum(one => one.Learners), learners > 0 ? learners : essays);
        var freedom = Math.Min(sample - 3, essays - 2 - all.Sum(one => one.Rankings));
        var reach = freedom > 0 ? 1.96 * Math.Sqrt(1.06 / freedom) : double.PositiveInfinity;
        var z = Math.Atanh(Math.Clamp(r, -0.99, 0.99));
        return new AgreementJson(
            essays,
            Round(r),
            Round(Math.Min(r, Math.Tanh(z - reach))),
            Round(Math.Max(r, Math.Tanh(z + reach))),
            [
                .. from band in all.SelectMany(one => one.Bands)
                   orderby band.Level, band.Lowest
                   group band by (band.Level, band.TeacherScore) into same
                   let count = same.Sum(band => band.Essays)
                   let mean = same.Sum(band => (double)band.ScoreSum) / count
                   select new BandJson(same.Key.Level, same.Key.TeacherScore, count, Math.Round(mean, 1)),
            ],
            [
                .. parts.SelectMany(part => part.Agreement.Differing, (part, essay) => (part.Batch, Essay: essay))
                    .OrderByDescending(one => one.Essay.Gap).Take(Agreement.MostDiffering)
                    .Select(one => DisagreementJson.Of(one.Essay, one.Batch)),
            ]);
    }

    public string Explain(Language language) => Message.Catalog.Format("agreement", language, Essays, Correlation, Low, High);

    // Adding zero turns −0 into 0.
    private static double Round(double value) => Math.Round(value, 2) + 0.0;
}

/// <param name="Score">The mean advisory score.</param>
internal sealed record BandJson(string Level, string TeacherScore, int Essays, double Score);

internal sealed record DisagreementJson(
    string Key,
    string EssayId,
    string LearnerId,
    string? LearnerName,
    string? Batch,
    string Level,
    string TeacherScore,
    int Score,
    int TeacherPercentile,
    int ScorePercentile)
{
    public static DisagreementJson Of(Disagreement essay, string? batch) => new(
        essay.Name.Key,
        essay.Name.EssayId,
        essay.Name.LearnerId,
        essay.Name.LearnerName,
        batch,
        essay.Level,
        essay.TeacherScore,
        essay.Score,
        essay.TeacherPercentile,
        essay.ScorePercentile);
}
