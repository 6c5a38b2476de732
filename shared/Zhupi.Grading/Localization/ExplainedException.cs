namespace Zhupi.Grading.Localization;

/// <summary>A failure that is the user's to mend, and can be told in the user's language.</summary>
internal abstract class ExplainedException(Message explanation, Exception? cause = null) : Exception(explanation.ToString(), cause)
{
    public Message Explanation => explanation;
}
