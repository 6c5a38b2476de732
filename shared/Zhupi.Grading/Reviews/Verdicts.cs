using System.Text.Json.Serialization;
using Zhupi.Checking;
using Zhupi.Grading.Essays;

namespace Zhupi.Grading.Reviews;

/// <summary>What teachers did with the checker's marks. The names are those of report.json.</summary>
/// <param name="Kept">Left in place and of the same type, with one of the checker's corrections if it had any.</param>
/// <param name="Changed">The error was there, but the teacher marked or mended it otherwise.</param>
/// <param name="Added">Marks where the checker had shown none.</param>
internal record Verdicts(long Kept = 0, long Changed = 0, long Rejected = 0, long Added = 0)
{
    public static Verdicts None { get; } = new();

    [JsonPropertyOrder(-1)]
    public long Shown => Kept + Changed + Rejected;

    /// <summary>From 0 to 1.</summary>
    public double? KeptRate => Shown == 0 ? null : Math.Round((double)Kept / Shown, 4);

    /// <summary>One for each mark that was shown, in the checker's category, and one for each that was added, in its own.</summary>
    public static IEnumerable<(string Category, Verdicts Verdict)> Of(Review review)
    {
        var marks = review.Marks.Select(mark => mark.Finding).ToList();
        Verdicts VerdictOn(Finding shown) => marks.FindAll(shown.Overlaps) switch
        {
            [] => new(Rejected: 1),
            [var mark] when Keeps(mark, shown) => new(Kept: 1),
            _ => new(Changed: 1),
        };

        return review.Shown.Select(shown => (shown.Category, VerdictOn(shown)))
            .Concat(marks.Where(mark => !review.Shown.Any(mark.Overlaps)).Select(mark => (mark.Category, new Verdicts(Added: 1))));
    }

    public Verdicts Plus(Verdicts other, int sign = 1) => new(
        Kept + (sign * other.Kept), Changed + (sign * other.Changed), Rejected + (sign * other.Rejected), Added + (sign * other.Added));

    private static bool Keeps(Finding mark, Finding shown) => mark.HasSamePlace(shown) && mark.Type == shown.Type
        && (shown.Suggestions is [] || (mark.Suggestions is [var fix, ..] && shown.Suggestions.Contains(fix)));
}
