namespace Zhupi.Grading.Intake;

/// <summary>One file cannot be read, though others of its batch can. The message gives cause and cure, not the file's name.</summary>
internal sealed class UnreadableFileException(string message, Exception? cause = null) : Exception(message, cause)
{
    public const string Damage = "It is damaged or incomplete. Open it in the program that made it, save it again, and send the new copy.";

    public static UnreadableFileException Damaged() => new(Damage);

    public static UnreadableFileException Locked() => new("It is protected by a password. Save a copy without one.");
}
