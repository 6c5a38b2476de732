using Zhupi.Checking;
using Zhupi.Grading.Essays;
using Zhupi.Grading.Intake;
using Zhupi.Grading.Reviews;
using Zhupi.Grading.Usage;

namespace Zhupi.Grading.Tallies;

/// <summary>
/// All that a report needs to know of a group of essays. It holds integer sums, so tallies merge exactly and in any order.
/// </summary>
internal sealed class Tally
{
    // Steps of 0.1 errors per 100 characters, up to 30.
    private const int TopRateStep = 300;

    public Sums Totals { get; } = new();

    public Occurrences Errors { get; set; }

    public Occurrences OneClassifier { get; set; }

    public Occurrences YiGe { get; set; }

    /// <summary>By <see cref="ErrorType"/>.</summary>
    public Sums Types { get; } = new();

    public Dictionary<string, Occurrences> Categories { get; } = [];

    /// <summary>By category, from the finished reviews.</summary>
    public Dictionary<string, Verdicts> Verdicts { get; } = [];

    /// <summary>By <see cref="LeCell"/>.</summary>
    public Sums LeUses { get; } = new();

    public Sums LeErrors { get; } = new();

    /// <summary>Essays by <see cref="RateStep"/>.</summary>
    public Sums Rates { get; } = new();

    public DistinctLearners Learners { get; private init; } = new();

    /// <summary>Empty in the tally of an essay or a learner, and in any that an early release stored.</summary>
    public Clusters Clusters { get; } = new();

    public bool HasClusters => Clusters.All.Sum(cluster => cluster.Characters) == Characters;

    public CommonMistakes Mistakes { get; private init; } = new();

    /// <summary>The particulars of the latest essay, which in a learner's tally are the learner's.</summary>
    public Particulars Latest { get; set; } = Particulars.None;

    public long Essays => this[Total.Essays];

    public long Characters => this[Total.Characters];

    public long this[Total total] => Totals[(int)total];

    public static int LeCell(LeKind kind, LePattern pattern) => ((int)kind * 8) + (int)pattern;

    public static int RateStep(long errors, long characters) => (int)Math.Min(errors * 1000 / Math.Max(characters, 1), TopRateStep);

    public static Tally Of(GradedEssay graded)
    {
        var (essay, findings, characters) = (graded.Essay, graded.Findings, (long)graded.Characters);
        var tally = new Tally
        {
            Errors = Occurrences.InEssay(findings.Count, characters),
            OneClassifier = Occurrences.InEssay(graded.OneClassifier.Uses, characters),
            YiGe = Occurrences.InEssay(graded.OneClassifier.YiGe, characters),
            Learners = essay.LearnerId == Essay.Unknown ? new() : DistinctLearners.Of(essay.LearnerId),
            Mistakes = CommonMistakes.Of(graded),
            Latest = Particulars.Of(essay),
        };
        tally.Add(Total.Essays, 1);
        tally.Add(Total.Characters, characters);
        tally.Add(Total.CharactersSquared, characters * characters);
        tally.Add(Total.Sentences, graded.Sentences);
        tally.Add(Total.EstimatedThousandths, (long)Math.Round(graded.EstimatedGrammarErrors * 1000));
        tally.Add(Total.ScoredEssays, graded.Score is null ? 0 : 1);
        tally.Add(Total.Score, graded.Score?.Value ?? 0);
        tally.Add(Total.MissingLe, findings.Count(LeUse.IsInsertedBy));
        tally.Add(Total.RedundantOneClassifier, findings.Count(OneClassifierUses.IsDeletedBy));
        tally.Add(Total.MissingOneClassifier, findings.Count(OneClassifierUses.IsInsertedBy));
        var hasName = essay.LearnerName is not null && essay.LearnerName != essay.LearnerId;
        tally.Add(Total.AnnotatedEssays, hasName || essay.Class is not null || essay.TeacherScore is not null ? 1 : 0);
        tally.Add(Total.Reviews, graded.Review is null ? 0 : 1);
        tally.Add(Total.ReviewedEssays, graded.IsReviewed ? 1 : 0);
        tally.Rates.Add(RateStep(findings.Count, characters));
        foreach (var finding in findings)
        {
            tally.Types.Add((int)finding.Type);
        }

        foreach (var (category, count) in findings.CountBy(finding => finding.Category))
        {
            tally.Categories[category] = Occurrences.InEssay(count, characters);
        }

        foreach (var use in graded.LeUses)
        {
            tally.LeUses.Add(LeCell(use.Kind, use.Pattern));
            tally.LeErrors.Add(LeCell(use.Kind, use.Pattern), findings.Any(use.IsFaultedBy) ? 1 : 0);
        }

        foreach (var (category, verdict) in graded.IsReviewed ? Reviews.Verdicts.Of(graded.Review!) : [])
        {
            tally.Add(category, verdict, sign: 1);
        }

        return tally;
    }

    public static Tally Sum(IEnumerable<Tally> tallies) => tallies.Aggregate(new Tally(), (sum, tally) => sum.Merge(tally));

    /// <summary>Adds the other's essays to this tally, and returns this.</summary>
    public Tally Merge(Tally other)
    {
        Learners.Merge(other.Learners);
        Mistakes.Merge(other.Mistakes);
        Latest = Latest.Update(other.Latest);
        return MergeCounts(other);
    }

    /// <summary>This tally with some of its essays counted otherwise. It may be changed itself, so use only what is returned.</summary>
    /// <param name="before">Those essays as they are counted here.</param>
    /// <param name="after">The same essays with other findings.</param>
    public Tally Replace(Tally before, Tally after)
    {
        if (before.Essays == Essays)
        {
            return after;
        }

        Mistakes.Remove(before.Mistakes);
        Mistakes.Merge(after.Mistakes);
        return MergeCounts(before, sign: -1).MergeCounts(after);
    }

    /// <summary>Adds only the sums, which is far quicker.</summary>
    /// <param name="sign">-1 takes them away.</param>
    public Tally MergeCounts(Tally other, int sign = 1)
    {
        Totals.Merge(other.Totals, sign);
        Errors += sign * other.Errors;
        OneClassifier += sign * other.OneClassifier;
        YiGe += sign * other.YiGe;
        Types.Merge(other.Types, sign);
        LeUses.Merge(other.LeUses, sign);
        LeErrors.Merge(other.LeErrors, sign);
        Rates.Merge(other.Rates, sign);
        Clusters.Merge(other.Clusters, sign);
        foreach (var (category, occurrences) in other.Categories)
        {
            if ((Categories[category] = Categories.GetValueOrDefault(category) + (sign * occurrences)) == default)
            {
                Categories.Remove(category);
            }
        }

        foreach (var (category, verdicts) in other.Verdicts)
        {
            Add(category, verdicts, sign);
        }

        return this;
    }

    private void Add(Total total, long amount) => Totals.Add((int)total, amount);

    private void Add(string category, Verdicts verdicts, int sign) =>
        Verdicts[category] = Verdicts.GetValueOrDefault(category, Reviews.Verdicts.None).Plus(verdicts, sign);
}
