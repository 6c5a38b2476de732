using Zhupi.Checking;
using Zhupi.Checking.Rules.Patterns;
using Zhupi.Training.Encoder;

namespace Zhupi.Training.Constructions;

/// <summary>One way to get a construction wrong: a written rule in reverse, whose patterns match correct text and spoil it.</summary>
/// <param name="Unless">Phrases, any of which could make the spoilt sentence acceptable.</param>
/// <param name="DropsPrevious">Whether the term before the brackets is lost too, as 跟 is from 跟他见面 in 见面他.</param>
internal sealed record Spoiler(
    string Id, IReadOnlyList<Pattern> Patterns, IReadOnlyList<string> Unless, bool DropsPrevious, (string Correct, string Spoilt) Example)
{
    private const int LongestMark = 12;

    /// <summary>One error for each of the pattern's replacements.</summary>
    /// <param name="places">The position before each term of the match, and after the last.</param>
    public IEnumerable<ConstructionError> Spoil(string text, Pattern pattern, int[] places)
    {
        var (start, end) = (places[pattern.From], places[pattern.To]);
        var kept = DropsPrevious ? places[pattern.From - 1] : start;
        var right = text[start..end];
        Edit[] dropped = kept < start ? [new Edit(ErrorType.Missing, kept, kept, text[kept..start])] : [];
        return
            from fix in pattern.Fixes
            let wrong = pattern.Substitute(fix, places, (first, last) => text[first..last])
            where wrong != right && wrong.Length <= LongestMark && !Unless.Any(phrase => text.Contains(phrase, StringComparison.Ordinal))
            let repair = new Edit(TypeOf(pattern, right, wrong), kept, kept + wrong.Length, right)
            select new ConstructionError(Id, text, text[..kept] + wrong + text[end..], [.. dropped, repair]);
    }

    private static ErrorType TypeOf(Pattern pattern, string right, string wrong) => (right, wrong) switch
    {
        _ when pattern.Type == ErrorType.Order => ErrorType.Order,
        ("", _) => ErrorType.Redundant,
        (_, "") => ErrorType.Missing,
        _ => ErrorType.Selection,
    };
}
