using Zhupi.Grading.Localization;

namespace Zhupi.Pipeline.Batches;

/// <summary>The batch or learner that was asked for is not stored.</summary>
internal sealed class NotFoundException(Message explanation) : ExplainedException(explanation)
{
    public static NotFoundException OfBatch(string name) => new(Grading.Localization.Message.Of("batch.notFound", name));

    /// <param name="batch">Null for all.</param>
    public static NotFoundException OfLearner(string learnerId, string? batch) => new(batch is null
        ? Grading.Localization.Message.Of("batch.noLearnerAnywhere", learnerId)
        : Grading.Localization.Message.Of("batch.noLearner", learnerId, batch));
}
