using Zhupi.Checking.Explaining;
using Zhupi.Grading.Reports;
using Zhupi.Pipeline.Management;
using Zhupi.Pipeline.Reviews;

namespace Zhupi.Pipeline.Http;

/// <summary>A review as users' JSON has it. It can be sent back as it is.</summary>
internal sealed class ReviewJson(FoundReview found, Language language)
{
    private readonly SavedReview saved = found.Saved;

    public string Key => saved.Version.Key;

    public string EssayId => saved.Essay.EssayId;

    public string LearnerId => saved.Essay.LearnerId;

    public string? LearnerName => saved.Essay.LearnerName;

    public string? Title => saved.Essay.Title;

    public string Text => saved.Essay.Text;

    public IEnumerable<FindingJson> Findings => saved.Review.Marks.Select(mark => FindingJson.Of(mark, language));

    public string? Comment => saved.Review.Comment;

    public string? Grade => saved.Review.Grade;

    public bool Finished => saved.Review.Finished;

    public DateTimeOffset SavedAt => saved.SavedAt;

    public string Etag => ETagOf(saved);

    public bool Outdated => found.IsOutdated;

    public static string ETagOf(SavedReview review) => $"\"{review.Version.ETag}\"";
}

/// <summary>A line of essays.jsonl, with what an editor offers beside it.</summary>
internal sealed class EssayToReviewJson : EssayJson
{
    public EssayToReviewJson(EssayToReview essay, Language language)
        : base(essay.Review is { } saved ? essay.Graded.With(saved.Review) : essay.Graded, language)
    {
        CheckerFindings = essay.Graded.Findings.Select(finding => FindingJson.Of(finding, language));
        UnsureFindings = essay.Graded.UnsureFindings?.Select(finding => FindingJson.Of(finding, language));
        Etag = essay.Review is null ? null : ReviewJson.ETagOf(essay.Review);
    }

    public IEnumerable<FindingJson> CheckerFindings { get; }

    public IEnumerable<FindingJson>? UnsureFindings { get; }

    public string? Etag { get; }
}
