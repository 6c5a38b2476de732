using Zhupi.Grading.Tallies;

namespace Zhupi.Grading.Statistics;

/// <summary>How one count is spread over a group's learners.</summary>
internal sealed class Spread
{
    /// <summary>Fewer tell too little of how learners differ.</summary>
    public const int FewestLearners = 5;

    private readonly List<(long Count, long Characters)> learners;

    public Spread(Clusters clusters, Func<Cluster, long> count)
    {
        learners = [.. clusters.All.Where(cluster => cluster.Characters > 0).Select(cluster => (count(cluster), cluster.Characters))];
        (Count, Characters) = (learners.Sum(learner => learner.Count), learners.Sum(learner => learner.Characters));
    }

    /// <summary>At most <see cref="Clusters.Most"/>.</summary>
    public int Learners => learners.Count;

    public long Count { get; }

    public long Characters { get; }

    /// <summary>Kish's: how many learners they are worth, when some wrote far more than others.</summary>
    public double EffectiveLearners =>
        Learners == 0 ? 1 : (double)Characters * Characters / learners.Sum(learner => (double)learner.Characters * learner.Characters);

    /// <summary>The count's variance between learners, as a multiple of what it would be if every character were independent.</summary>
    public double Dispersion =>
        Learners < 2 || Count == 0 ? 1 : learners.Sum(learner => Math.Pow(Residual(learner), 2)) * Learners / (Learners - 1) / Count;

    /// <summary>The jackknife's variance of the rate, which is large whenever one learner sways it.</summary>
    public double RateVariance => Learners < 2 ? 0
        : learners.Sum(learner => Math.Pow(Residual(learner) / (Characters - learner.Characters), 2)) * (Learners - 1) / Learners;

    private double Residual((long Count, long Characters) learner) => learner.Count - ((double)Count * learner.Characters / Characters);
}
