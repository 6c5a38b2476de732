using Zhupi.Grading.Localization;

namespace Zhupi.Pipeline.Reviews;

/// <summary>What a teacher takes an essay's review to be, as in HTTP: lists of ETags, in which <c>*</c> is any review.</summary>
internal sealed record Precondition(IReadOnlyList<string> IfMatch, IReadOnlyList<string> IfNoneMatch)
{
    public static Precondition None { get; } = new([], []);

    /// <exception cref="ReviewConflictException">It does not hold.</exception>
    public void Require(SavedReview? current)
    {
        bool Names(string tag) => current is not null && (tag == "*" || tag == current.Version.ETag);
        if ((IfMatch.Count > 0 && !IfMatch.Any(Names)) || IfNoneMatch.Any(Names))
        {
            throw new ReviewConflictException();
        }
    }
}

/// <summary>Another teacher was first.</summary>
internal sealed class ReviewConflictException() : ExplainedException(Grading.Localization.Message.Of("review.conflict"));
