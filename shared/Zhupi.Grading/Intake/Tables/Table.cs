using Zhupi.Checking.Text;

namespace Zhupi.Grading.Intake.Tables;

/// <summary>Rows under a header, from whatever kind of file.</summary>
internal sealed class Table
{
    private readonly IEnumerable<Row> rows;
    private readonly List<Row> firstRows;
    private readonly IntakeContext context;

    /// <param name="rows">Gone through more than once, sometimes twice at a time.</param>
    public Table(string source, IEnumerable<Row> rows, IntakeContext context)
    {
        (Source, this.rows, this.context) = (source, rows.Where(row => !row.IsBlank), context);
        firstRows = [.. this.rows.Take(Header.SearchDepth)];
        Header = Header.Find(firstRows, context);
    }

    public string Source { get; }

    public Header Header { get; }

    public string SheetName { get; init; } = "";

    public bool IsHidden { get; init; }

    /// <summary>Whether it has a known header or any Chinese. Nobody needs to be told that a sheet with neither was left out.</summary>
    public bool MayMatter => Header.Rank > 0 || firstRows.Exists(row => row.Cells.Any(cell => Han.Any(cell)));

    public bool HasProse => firstRows.Exists(row => row.Number >= Header.Row.Number && row.HasProse);

    /// <summary>As the user states it, or else as the table's dates prove it, if they agree.</summary>
    public Lazy<DateOrder> DateOrder => field ??=
        new(() => context.Settings.DateOrder != default ? context.Settings.DateOrder : ProvedDateOrder());

    /// <summary>Of a sheet that is named for a level and has no column of levels.</summary>
    private string? LevelOfSheet => Header.Columns.ContainsKey(Field.Level) ? null : context.Levels.Read(SheetName);

    /// <summary>Why no essays can be taken from it, with the cure.</summary>
    public string? Fault => Header.HasText ? Header.Ambiguity : firstRows switch
    {
        _ when firstRows.TrueForAll(row => row.Fault is null && row.Cells.All(context.Normalizer.IsPlaceholder)) => "It is empty.",
        [{ Fault: { } fault }, ..] when Header.Rank == 0 => fault,
        [{ Keys: null, HasProse: true }, ..] when Header.Rank == 0 =>
            "It has no header row. Add one with “text” over the essays, or give their column's number, as in --columns text=3.",
        _ => $"No column of essays was found among {List(Header.Rank > 0 ? Header.Names : firstRows[0].Keys ?? firstRows[0].Cells)}. "
            + "Head that column “text” or “作文”, or name it with --columns text=HEADER.",
    };

    /// <summary>What was assumed in reading the table as a whole.</summary>
    public IEnumerable<BatchItem> Warnings()
    {
        var above = firstRows.Where(row => Header.Row.Keys is null && row.Number < Header.Row.Number);
        foreach (var row in above.Where(row => row.HasProse && row.Cells.Count(IsFilled) > 1))
        {
            yield return new Warning(Source, row.Number, "The row stands above the header, and was not graded.");
        }

        var ofLevel = LevelOfSheet is { } level ? $"There is no column of levels, so the sheet's name gives the level {level}." : null;
        foreach (var caution in Header.Cautions.Append(ofLevel).OfType<string>())
        {
            yield return new Warning(Source, Math.Max(Header.Row.Number, 1), caution);
        }
    }

    public IEnumerable<RawEssay> Essays()
    {
        var (header, level) = (Header, LevelOfSheet);
        var hasHeaderRow = header.Row.Keys is null;
        foreach (var row in rows.Where(row => !hasHeaderRow || row.Number > Header.Row.Number))
        {
            if (row.Keys is not null && !row.Keys.SequenceEqual(header.Names))
            {
                header = new Header(row, context);
            }

            if (hasHeaderRow && AsFurtherHeader(row, header) is { } further)
            {
                header = further;
                continue;
            }

            var essay = RowReading.Read(row, header);
            essay[Field.Level] = level ?? essay[Field.Level];
            yield return essay;
        }
    }

    private static bool IsFilled(string cell) => !Row.IsBlankCell(cell);

    private static string List(IEnumerable<string> names) => string.Join(", ", names.Where(IsFilled).Take(12).Select(Clipping.Quote));

    private DateOrder ProvedDateOrder() =>
        Essays().Select(essay => context.Dates.Read(essay[Field.Date]).Proves).Except([default]).ToList() is [var only] ? only : default;

    /// <summary>Lists that were pasted one under another bring their headers along, perhaps in another order.</summary>
    private Header? AsFurtherHeader(Row row, Header current)
    {
        if (row.Fault is null && row.Cells.Select(cell => cell.TrimStart('\uFEFF')).SequenceEqual(current.Names))
        {
            return current;
        }

        return !row.HasProse && new Header(row, context) is { HasText: true, Recognised: > 1, Ambiguity: null } header ? header : null;
    }
}
