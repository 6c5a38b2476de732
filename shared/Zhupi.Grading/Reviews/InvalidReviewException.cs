using Zhupi.Grading.Localization;

namespace Zhupi.Grading.Reviews;

/// <summary>What was sent cannot be a review of its essay.</summary>
internal sealed class InvalidReviewException(Message explanation) : ExplainedException(explanation);
