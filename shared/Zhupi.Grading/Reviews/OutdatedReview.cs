using Zhupi.Grading.Essays;
using Zhupi.Grading.Intake;
using Zhupi.Grading.Localization;

namespace Zhupi.Grading.Reviews;

/// <summary>A review of a text that its batch no longer has.</summary>
/// <param name="Successor">The key of the essay that the text has become, if one can be told.</param>
/// <param name="OnSuccessor">Null once the successor has a review of its own.</param>
internal sealed record OutdatedReview(string Key, string? Successor, Warning? OnSuccessor)
{
    private const double LeastLikeness = 0.5;

    /// <param name="essays">Among them, those that the learner has in the batch now.</param>
    public static OutdatedReview Of(string key, Essay reviewed, IEnumerable<GradedEssay> essays)
    {
        var pairs = PairsOf(reviewed.Text);
        var successor = essays.Where(graded => graded.Essay.LearnerId == reviewed.LearnerId)
            .Select(graded => (Graded: graded, Likeness: Likeness(pairs, PairsOf(graded.Essay.Text))))
            .Where(candidate => candidate.Likeness >= LeastLikeness || HaveOneId(candidate.Graded.Essay, reviewed))
            .OrderByDescending(candidate => candidate.Likeness)
            .Select(candidate => candidate.Graded)
            .FirstOrDefault();
        return new(key, successor?.Key, successor is { Review: null, Essay: var now }
            ? Warning.Of(now.Source, now.Row, Message.Of("review.textChanged", now.EssayId, now.LearnerId, key))
            : null);
    }

    /// <summary>The reviewed essay is passed in and not kept, so that nothing of a learner who has left outlasts the review.</summary>
    public Warning? WarningOn(Essay reviewed) => Successor is not null ? OnSuccessor
        : Warning.Of(reviewed.Source, reviewed.Row, Message.Of("review.essayGone", reviewed.EssayId, reviewed.LearnerId, Key));

    // An essay that states no id is numbered by its place, which says nothing of what stood there in another upload.
    private static bool HaveOneId(Essay one, Essay other) => one.EssayId == other.EssayId && !one.EssayId.StartsWith('#');

    private static HashSet<(char, char)> PairsOf(string text) => [.. text.Zip(text.Skip(1))];

    private static double Likeness(HashSet<(char, char)> one, HashSet<(char, char)> other) =>
        2.0 * one.Count(other.Contains) / Math.Max(one.Count + other.Count, 1);
}
