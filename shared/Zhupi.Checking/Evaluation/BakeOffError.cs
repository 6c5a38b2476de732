using Zhupi.Checking.Analysing;
using Zhupi.Checking.Text;

namespace Zhupi.Checking.Evaluation;

/// <summary>The shared tasks whose formats and figures Zhupi follows.</summary>
internal enum BakeOff
{
    /// <summary>SIGHAN 2014 and 2015: spelling.</summary>
    Sighan,

    /// <summary>CGED 2014 and 2015: grammar, at most one error a unit.</summary>
    CgedOne,

    /// <summary>CGED 2016 and later: grammar, any number of errors.</summary>
    Cged,
}

/// <summary>An error as the bake-offs count it: in code points from 1, both ends included.</summary>
/// <param name="Label">The right character for spelling; R, M, S or W for grammar.</param>
internal readonly record struct BakeOffError(int First, int Last, string Label)
{
    /// <summary>What a bake-off expects for the findings in a unit, the likeliest first.</summary>
    public static List<BakeOffError> Of(BakeOff task, string text, Script script, IEnumerable<Finding> findings) =>
        Of(task, text, script, findings.OrderByDescending(finding => finding.Confidence)
            .Select(finding => new Edit(
                finding.Type, finding.Offset, finding.Offset + finding.Length, finding.Suggestions is [var best, ..] ? best : null)));

    /// <param name="edits">In UTF-16 units of the text.</param>
    public static List<BakeOffError> Of(BakeOff task, string text, Script script, IEnumerable<Edit> edits) =>
        [.. edits.SelectMany(edit => task == BakeOff.Sighan ? AsSpelling(text, edit) : AsGrammar(text, script, edit)).Distinct()];

    private static IEnumerable<BakeOffError> AsSpelling(string text, Edit edit) =>
        edit is { Type: ErrorType.Spelling, Replacement: { } right }
            ? Enumerable.Range(edit.Start, edit.Length).Where(offset => !Han.IsInvisible(text[offset])).Zip(right)
                .Where(pair => text[pair.First] != pair.Second)
                .Select(pair => new BakeOffError(PositionOf(text, pair.First), PositionOf(text, pair.First), pair.Second.ToString()))
            : [];

    private static IEnumerable<BakeOffError> AsGrammar(string text, Script script, Edit edit)
    {
        // The TOCFL corpus corrected spelling before it was marked, but for the three particles; the HSK corpus marks it as S.
        var isParticle = text[edit.Start..edit.End] is "的" or "得" or "地" && edit.Replacement is "的" or "得" or "地";
        if (edit.Type == ErrorType.Spelling && script == Script.Traditional && !isParticle)
        {
            return [];
        }

        edit = edit.Type == ErrorType.Spelling && !isParticle ? OverItsWord(text, edit) : edit;
        var first = PositionOf(text, edit.Start);
        var label = edit.Type switch { ErrorType.Redundant => "R", ErrorType.Missing => "M", ErrorType.Order => "W", _ => "S" };
        return [new BakeOffError(first, Math.Max(PositionOf(text, edit.End) - 1, first), label)];
    }

    // The HSK corpus marks the whole of the word that was meant: 民感 for 敏感.
    private static Edit OverItsWord(string text, Edit edit)
    {
        if (edit.Replacement?.Length != edit.Length)
        {
            return edit;
        }

        var words = Array.FindAll(Segmenter.Cut(edit.ApplyTo(text)), word => word.End > edit.Start && word.Start < edit.End);
        return edit with { Start = words[0].Start, End = words[^1].End };
    }

    private static int PositionOf(string text, int offset) => 1 + offset - text.Take(offset).Count(char.IsLowSurrogate);
}
