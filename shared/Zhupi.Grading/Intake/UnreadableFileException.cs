using Zhupi.Grading.Localization;

namespace Zhupi.Grading.Intake;

/// <summary>One file cannot be read, though others of its batch can. The message gives cause and cure, not the file's name.</summary>
internal sealed class UnreadableFileException(Message explanation, Exception? cause = null) : ExplainedException(explanation, cause)
{
    public static Message Damage { get; } = Localization.Message.Of("file.damaged");

    public static UnreadableFileException Damaged() => new(Damage);

    public static UnreadableFileException Locked() => new(Localization.Message.Of("file.locked"));
}
