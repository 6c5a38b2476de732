using System.Text.RegularExpressions;
using Zhupi.Checking.Text;
using Zhupi.Grading.Localization;

namespace Zhupi.Grading.Intake.Tables;

/// <summary>A row of a sheet, a record of delimited text or an object of JSON.</summary>
/// <param name="Number">The number that a spreadsheet would show.</param>
internal sealed partial record Row(int Number, IReadOnlyList<string> Cells)
{
    private const int LongestLabel = 30;
    private const int LongestQuestion = 500;

    /// <summary>The names of its cells, where each row brings its own.</summary>
    public IReadOnlyList<string>? Keys { get; init; }

    /// <summary>What parted its cells, in delimited text.</summary>
    public string? Delimiter { get; init; }

    /// <summary>Why it cannot be read.</summary>
    public Message? Fault { get; init; }

    public Message? Caution { get; init; }

    public bool IsBlank => Fault is null && Cells.All(IsBlankCell);

    public bool HasProse => Cells.Any(IsProse);

    /// <summary>Whether it has prose that cannot be the question of a form, and so is no header.</summary>
    public bool HasAnswer => Cells.Any(cell => IsProse(cell) && !IsQuestion(cell));

    public static bool IsBlankCell(string cell) => cell.All(Han.IsInvisible);

    /// <summary>Whether it looks more like an essay than like a label.</summary>
    public static bool IsProse(string cell) =>
        Han.Any(cell) && (cell.Length > LongestLabel || cell.Contains('。', StringComparison.Ordinal));

    private static bool IsQuestion(string cell) => cell.Length <= LongestQuestion && Question().IsMatch(cell);

    [GeneratedRegex(@"^\s*(Q?[0-9]+\s*[、.．:：)）]|[请請](?![问問])|[写寫]|[题題]目|Write\b|Please\b)|[请請](你|您)?[写寫]|[写寫]一篇|[为為][题題]|不少[于於]|字(左右|以上)")]
    private static partial Regex Question();
}
