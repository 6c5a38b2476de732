using Zhupi.Checking.Explaining;
using Zhupi.Grading.Intake;
using Zhupi.Grading.Tallies;

namespace Zhupi.Grading.Statistics;

/// <summary>What a report says of a learner: all that it says of a group, with progress, recurring errors and standing.</summary>
internal sealed class LearnerStats : Stats
{
    private const int Listed = 10;

    private readonly Tally tally;
    private readonly IReadOnlyList<(string Batch, Tally Tally)> batches;
    private readonly IReadOnlyDictionary<string, Tally> levels;

    private LearnerStats(LearnerHistory history, Tally tally, IReadOnlyDictionary<string, Tally> levels, Language language)
        : base(tally, language, Listed)
    {
        (LearnerId, this.tally, this.levels) = (history.LearnerId, tally, levels);

        // Batches follow their essays' dates if all have one, and otherwise the order of their upload.
        var dated = history.Batches.All(batch => batch.Tally.Latest.Date is not null);
        batches = dated ? [.. history.Batches.OrderBy(batch => batch.Tally.Latest.Date)] : history.Batches;
    }

    public string LearnerId { get; }

    public string? LearnerName => batches.Select(batch => batch.Tally.Latest.LearnerName).LastOrDefault(name => name is not null);

    public string? Class => LastStated(latest => latest.Class) is var stated && stated == Essay.Unknown ? null : stated;

    public string Level => field ??= LastStated(latest => latest.Level);

    public string L1 => LastStated(latest => latest.L1);

    /// <summary>From the batches in which the learner was at the present level.</summary>
    public Standing? Standing => LearnerId != Essay.Unknown && Level != Essay.Unknown && levels.TryGetValue(Level, out var peers)
        ? Standing.Of(Level, [.. batches.Select(batch => batch.Tally).Where(batch => batch.Latest.Level == Level)], peers)
        : null;

    public IReadOnlyList<BatchProgress> Progress => field ??= [.. batches.Select(batch => BatchProgress.Of(batch.Batch, batch.Tally))];

    /// <summary>The errors that are in more than one essay.</summary>
    public IReadOnlyList<CommonError> RecurringErrors => Essays > 1 ? Explain(tally.Mistakes.Ranked.Where(count => count.Essays > 1)) : [];

    /// <summary>The categories that are in more than one essay, each with its number of essays.</summary>
    public IReadOnlyDictionary<string, long> RecurringCategories => RankCategories(found => found.Essays > 1 ? found.Essays : 0);

    /// <param name="levels">The tallies of the levels, over the same batches as the history.</param>
    public static LearnerStats Of(LearnerHistory history, IReadOnlyDictionary<string, Tally> levels, Language language)
    {
        var tally = history.Batches is [var only] ? only.Tally : Tally.Sum(history.Batches.Select(batch => batch.Tally));
        return new LearnerStats(history, tally, levels, language);
    }

    private string LastStated(Func<Particulars, string> particular) =>
        batches.Select(batch => particular(batch.Tally.Latest)).LastOrDefault(value => value != Essay.Unknown, Essay.Unknown);
}

/// <summary>A learner's figures in one batch.</summary>
internal sealed record BatchProgress(
    string Batch,
    DateOnly? Date,
    string Level,
    long Essays,
    long Characters,
    long Errors,
    Rate Rate,
    double EstimatedGrammarErrors,
    double? Score)
{
    public static BatchProgress Of(string batch, Tally tally)
    {
        var (stats, latest) = (new Stats(tally, default), tally.Latest);
        return new BatchProgress(
            batch,
            latest.Date,
            latest.Level,
            stats.Essays,
            stats.Characters,
            stats.Errors,
            stats.Rate,
            stats.EstimatedGrammarErrors,
            stats.Score);
    }
}

/// <summary>A learner's rate of errors among the essays of the level.</summary>
/// <param name="Percentile">The percentage of those essays with a higher rate, ties counting half.</param>
internal sealed record Standing(string Level, int Percentile, double Per100, double LevelPer100, long LevelEssays, bool Small)
{
    /// <summary>In words, since "fewer errors than in 40%" sounds like praise: <c>fewer</c>, <c>typical</c> or <c>more</c>.</summary>
    public string Position => Percentile switch
    {
        > 60 => "fewer",
        < 40 => "more",
        _ => "typical",
    };

    public static Standing Of(string level, IReadOnlyList<Tally> learner, Tally peers)
    {
        var (errors, characters) = (learner.Sum(batch => batch.Errors.Count), learner.Sum(batch => batch.Characters));
        var step = Tally.RateStep(errors, characters);
        var behind = peers.Rates.Above(step) + (peers.Rates[step] / 2.0);
        return new Standing(
            level,
            (int)Math.Round(100 * behind / peers.Essays),
            Rate.Per100Characters(errors, characters),
            Rate.Per100Characters(peers.Errors.Count, peers.Characters),
            peers.Essays,
            peers.Essays < Stats.SmallBelow);
    }
}
