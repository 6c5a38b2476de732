using System.Text.Json.Serialization;
using MathNet.Numerics.Statistics;
using Zhupi.Grading.Essays;
using Zhupi.Grading.Flags;
using Zhupi.Grading.Intake;

namespace Zhupi.Grading.Scoring;

/// <summary>An essay with both an advisory score and a teacher's that can be ranked.</summary>
internal sealed record DoublyScored(EssayName Name, string Level, string TeacherScore, TeacherMark Mark, int Score)
{
    public static DoublyScored? Of(GradedEssay graded) =>
        graded is { Score: { } score, Essay.TeacherScore: { } written } && TeacherMark.Parse(written) is { } mark
            ? new DoublyScored(EssayName.Of(graded), graded.Essay.Level, written, mark, score.Value)
            : null;
}

/// <summary>The essays of one level that were given one mark, or a range of marks.</summary>
/// <param name="Lowest">The value of the lowest of those marks.</param>
internal sealed record MarkBand(string Level, string TeacherScore, double Lowest, int Essays, long ScoreSum);

/// <summary>Where the teacher and the score put an essay among those of its level, from 0 to 100.</summary>
internal sealed record Disagreement(
    EssayName Name, string Level, string TeacherScore, int Score, int TeacherPercentile, int ScorePercentile)
{
    [JsonIgnore]
    public int Gap => Math.Abs(TeacherPercentile - ScorePercentile);
}

/// <summary>
/// How the advisory scores of a batch follow its teachers'. Both are ranked within the level, since the score is a standing there and
/// teachers' scales differ. The sums are of those ranks, about their middle, and add up over batches.
/// </summary>
/// <param name="Rankings">How many sets of essays were ranked apart.</param>
internal sealed record Agreement(
    int Essays,
    int Learners,
    int Rankings,
    double Products,
    double TeacherSquares,
    double ScoreSquares,
    IReadOnlyList<MarkBand> Bands,
    IReadOnlyList<Disagreement> Differing)
{
    public const int MostDiffering = 10;

    private const int FewestRanked = 3;
    private const int MostBands = 8;

    // In percentile points. Less is no disagreement worth a second reading.
    private const int LeastGap = 25;

    /// <returns>Null if no level has marks that tell its essays apart.</returns>
    public static Agreement? Of(IEnumerable<DoublyScored> essays)
    {
        var rankings = essays.GroupBy(essay => (essay.Level, essay.Mark.Kind)).Select(ranking => ranking.ToList())
            .Where(ranking => ranking.Count >= FewestRanked && ranking.Exists(essay => essay.Mark != ranking[0].Mark)).ToList();
        var ranked = rankings.SelectMany(Rank).ToList();
        return ranked is [] ? null : new Agreement(
            ranked.Count,
            ranked.Select(one => one.Essay.Name).DistinctBy(name => name.LearnerId == Essay.Unknown ? name.Key : name.LearnerId).Count(),
            rankings.Count,
            ranked.Sum(one => one.Teacher * one.Score),
            ranked.Sum(one => one.Teacher * one.Teacher),
            ranked.Sum(one => one.Score * one.Score),
            [.. rankings.SelectMany(BandsOf)],
            [
                .. ranked.Select(one => new Disagreement(
                    one.Essay.Name, one.Essay.Level, one.Essay.TeacherScore, one.Essay.Score, Percent(one.Teacher), Percent(one.Score)))
                    .Where(essay => essay.Gap >= LeastGap).OrderByDescending(essay => essay.Gap).Take(MostDiffering),
            ]);
    }

    private static IEnumerable<(DoublyScored Essay, double Teacher, double Score)> Rank(List<DoublyScored> essays) =>
        essays.Zip(Ranks(essays, essay => essay.Mark.Value), Ranks(essays, essay => essay.Score));

    // From −½ to ½. Ties share their mean rank.
    private static IEnumerable<double> Ranks(List<DoublyScored> essays, Func<DoublyScored, double> value) =>
        essays.Select(value).Ranks(RankDefinition.Average).Select(rank => ((rank - 0.5) / essays.Count) - 0.5);

    private static int Percent(double rank) => (int)Math.Round(100 * (rank + 0.5));

    private static IEnumerable<MarkBand> BandsOf(List<DoublyScored> essays)
    {
        var marks = essays.GroupBy(essay => essay.Mark.Value).OrderBy(mark => mark.Key).ToList();
        return marks.Chunk((marks.Count + MostBands - 1) / MostBands).Select(band => new MarkBand(
            essays[0].Level,
            band is [var only] ? only.First().TeacherScore : $"{band[0].First().TeacherScore}–{band[^1].First().TeacherScore}",
            band[0].Key,
            band.Sum(mark => mark.Count()),
            band.Sum(mark => mark.Sum(essay => essay.Score))));
    }
}
