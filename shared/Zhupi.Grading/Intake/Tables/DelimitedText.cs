using System.Text.RegularExpressions;
using Zhupi.Grading.Intake.Encodings;

namespace Zhupi.Grading.Intake.Tables;

/// <summary>Text taken as a table, parted by whichever delimiter gives it the best header.</summary>
internal sealed partial class DelimitedText
{
    /// <summary>A table of one column reads alike under all of them. The first wins then, and a tab is the rarest in an essay.</summary>
    private static readonly string[] Delimiters = ["\t", ",", ";", "|"];

    private readonly Dialect dialect;
    private readonly Header header;
    private readonly List<Row> firstRows;

    public DelimitedText(TextSource text, IntakeContext context)
    {
        var stated = SeparatorLine().Match(text.Head);
        var dialects = stated.Success
            ? [new Dialect(stated.Groups[1].Value, HasSeparatorLine: true)]
            : Delimiters.Select(mark => new Dialect(mark));
        (dialect, firstRows, header) = dialects
            .Select(dialect => (Dialect: dialect, Rows: FirstRows(text, dialect, context.Limits)))
            .Select(trial => (trial.Dialect, trial.Rows, Header: Header.Find(trial.Rows, context)))
            .MaxBy(trial => (trial.Header.Rank, trial.Header.Recognised, trial.Header.Names.Count, SteadyWidth(trial.Rows)));
        var isPadded = header.Names.Count > 1 && header.Names.Skip(1).All(name => name.StartsWith(' '));
        Rows = new DelimitedRows(dialect with { IsPadded = isPadded }, context.Limits).Read(text.Chunks());
    }

    public IEnumerable<Row> Rows { get; }

    /// <summary>Whether it is a table even if its name does not say so. An essay under the title 作文 is not.</summary>
    public bool IsSurelyTable =>
        dialect.HasSeparatorLine
        || (header.Recognised > 1 && !header.Row.HasAnswer)
        || (header.IsExplicit && header.Row.Number == firstRows[0].Number)
        || (dialect.Delimiter == "\t" && firstRows.Count > 1 && SteadyWidth(firstRows) > 1);

    private static List<Row> FirstRows(TextSource text, Dialect dialect, Limits limits) =>
        [.. new DelimitedRows(dialect, limits).Read([text.Head]).Where(row => !row.IsBlank).Take(Header.SearchDepth)];

    /// <summary>How many cells each of the first rows fills at least. A tab that indents a paragraph fills none.</summary>
    private static int SteadyWidth(List<Row> rows) =>
        rows.Take(3).Select(row => row.Cells.Count(cell => !Row.IsBlankCell(cell))).DefaultIfEmpty().Min();

    [GeneratedRegex("""^"?sep=([^"\r\n ])"?[,;\t]*[\r\n]""", RegexOptions.IgnoreCase)]
    private static partial Regex SeparatorLine();
}
