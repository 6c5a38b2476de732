using Zhupi.Grading.Localization;

namespace Zhupi.Grading.Intake;

/// <summary>A file cannot be read as essays. The message names the file, the cause and the cure, and is fit to show to a teacher.</summary>
internal sealed class UnreadableBatchException(Message explanation, Exception? cause = null) : ExplainedException(explanation, cause)
{
    public UnreadableBatchException(string source, Message fault, Exception? cause = null)
        : this(Localization.Message.Of("aboutFile", source, fault), cause)
    {
    }
}
