using Zhupi.Grading.Localization;

namespace Zhupi.Pipeline.Batches;

/// <summary>The batch exists, but not in a state that allows what was asked.</summary>
internal sealed class NotReadyException(Message explanation) : ExplainedException(explanation);
