namespace Zhupi.Checking.Rules.Patterns;

/// <summary>What a written rule looks for, and how it mends it: <c>沒 &lt;verb&gt; (了 =&gt; )</c>.</summary>
/// <param name="Cuts">The index of the term after the opening bracket, after each slash, and after the closing bracket.</param>
/// <param name="Fixes">As their author wrote them, the likeliest first. $1, $2 and $3 stand for the parts in the brackets.</param>
internal sealed record Pattern(Term[] Terms, int[] Cuts, IReadOnlyList<string> Fixes)
{
    public int From => Cuts[0];

    public int To => Cuts[^1];

    public int PartCount => Cuts.Length - 1;

    public ErrorType Type => this switch
    {
        { PartCount: > 1 } => ErrorType.Order,
        _ when From == To => ErrorType.Missing,
        { Fixes: ["", ..] } => ErrorType.Redundant,
        _ => ErrorType.Selection,
    };

    /// <summary>The fix, with the text of each part in place of its number.</summary>
    /// <param name="places">The position before each term of the match, and after the last.</param>
    public string Substitute(string fix, int[] places, Func<int, int, string> textBetween) =>
        Enumerable.Range(1, PartCount).Aggregate(fix, (text, part) =>
            text.Replace($"${part}", textBetween(places[Cuts[part - 1]], places[Cuts[part]]), StringComparison.Ordinal));
}
