using System.Text.Json;
using Zhupi.Grading.Localization;

namespace Zhupi.Grading.Intake;

/// <summary>What a column can hold.</summary>
internal enum Field
{
    Text,
    EssayId,
    LearnerId,
    Level,
    L1,
    Title,
    Date,

    /// <summary>In a roster, the file that a row speaks of.</summary>
    File,
    LearnerName,
    Class,
    TeacherScore,

    /// <summary>This and the next three stand in for a learner's id or name; see <see cref="Tables.LearnerColumns"/>.</summary>
    FamilyName,
    GivenName,
    Email,
    Seat,

    /// <summary>Known to be of no use, however much Chinese it holds: a teacher's comment, say.</summary>
    Ignore,
}

internal static class Fields
{
    public static IReadOnlyList<Field> All { get; } = Enum.GetValues<Field>();

    private static string[] Ids { get; } = [.. All.Select(each => JsonNamingPolicy.SnakeCaseLower.ConvertName(each.ToString()))];

    /// <summary>What <c>--columns</c> calls it.</summary>
    public static string Id(this Field field) => Ids[(int)field];

    /// <summary>What a message calls it.</summary>
    public static Message Label(this Field field) => Message.Of($"field.{field.Id()}");

    public static Field? Parse(string id) =>
        Array.IndexOf(Ids, id.Trim().Replace('-', '_').ToLowerInvariant()) is >= 0 and var index ? (Field)index : null;
}
