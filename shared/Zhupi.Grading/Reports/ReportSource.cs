using Zhupi.Checking.Explaining;
using Zhupi.Grading.Essays;
using Zhupi.Grading.Flags;
using Zhupi.Grading.Intake;
using Zhupi.Grading.Reports.Handback;
using Zhupi.Grading.Statistics;
using Zhupi.Grading.Tallies;

namespace Zhupi.Grading.Reports;

/// <summary>What a report is written from. A format reads only the sequences that it needs, and may read one more than once.</summary>
/// <param name="Batch">Null for a report over all batches.</param>
internal sealed record ReportSource(string? Batch, string Checker, GroupTallies Groups)
{
    /// <summary>In the ordinal order of their ids.</summary>
    public required IAsyncEnumerable<LearnerHistory> Learners { get; init; }

    /// <summary>In the batch's order.</summary>
    public required IAsyncEnumerable<GradedEssay> Essays { get; init; }

    /// <summary>The <see cref="Essays"/> whose review is finished. A source may know a quicker way to them than through the rest.</summary>
    public IAsyncEnumerable<GradedEssay> Reviewed { get => field ?? Essays.Where(essay => essay.IsReviewed); init; }

    /// <summary>That of each batch, which is named only in a report over all.</summary>
    public IReadOnlyList<(string? Batch, Screening Screening)> Screenings { get; init; } = [];

    public bool HasFlags => Screenings.Any(batch => batch.Screening.Flagged.Count > 0);

    public AgreementJson? Agreement => AgreementJson.Of(Screenings, Groups.Totals.Learners.Count);

    public IAsyncEnumerable<Rejection> Rejected { get; init; } = AsyncEnumerable.Empty<Rejection>();

    public IAsyncEnumerable<Warning> Warnings { get; init; } = AsyncEnumerable.Empty<Warning>();

    /// <summary>
    /// Set when <see cref="Learners"/> and <see cref="Essays"/> hold only this learner's, so that the page opens on them.
    /// </summary>
    public string? Learner { get; init; }

    public Language Language { get; init; }

    /// <summary>What the learners' Word files tell of each mark.</summary>
    public HandbackKind Handback { get; init; }

    /// <summary>Whether the page comes from the API, and so can save reviews there.</summary>
    public bool IsServed { get; init; }

    /// <summary>The address of the list of batches, when the report is served beside one.</summary>
    public string? HomeUrl { get; init; }

    /// <summary>Whether any essay has a name beside its learner's id, a class or a teacher's score.</summary>
    public bool IsAnnotated => Groups.Totals[Total.AnnotatedEssays] > 0;

    public IAsyncEnumerable<LearnerStats> LearnerStatistics =>
        Learners.Select(learner => LearnerStats.Of(learner, Groups.Levels, Language));

    /// <summary>One learner's report may be handed to that learner, so it quotes nobody else's essays.</summary>
    public Stats StatsOf(Tally group) => Learner is null ? new(group, Language) : new(group, Language, commonest: 0);

    public Dictionary<string, Stats> StatsOf(IReadOnlyDictionary<string, Tally> groups) =>
        groups.ToDictionary(group => group.Key, group => StatsOf(group.Value));
}
