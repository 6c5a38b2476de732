using Zhupi.Checking.Text;
using Zhupi.Grading.Intake.Naming;
using Zhupi.Grading.Localization;

namespace Zhupi.Grading.Intake.Tables;

/// <summary>Rows under a header, from whatever kind of file.</summary>
internal sealed class Table
{
    private readonly IEnumerable<Row> rows;
    private readonly List<Row> firstRows;
    private readonly IntakeContext context;
    private Message? guess;

    /// <param name="rows">Gone through more than once, sometimes twice at a time.</param>
    public Table(string source, IEnumerable<Row> rows, IntakeContext context)
    {
        (Source, this.rows, this.context) = (source, rows.Where(row => !row.IsBlank), context);
        firstRows = [.. this.rows.Take(Header.SearchDepth)];
        Header = Header.Find(firstRows, context);
    }

    public string Source { get; }

    public Header Header { get; private set; }

    public string SheetName { get; init; } = "";

    public bool IsHidden { get; init; }

    /// <summary>Whether it has a known header or any Chinese. Nobody needs to be told that a sheet with neither was left out.</summary>
    public bool MayMatter => Header.Rank > 0 || firstRows.Exists(row => row.Cells.Any(cell => Han.Any(cell)));

    /// <summary>Whether it has prose other than comments.</summary>
    public bool HasProse => firstRows.Where(row => IsBelow(Header, row))
        .Any(row => row.Cells.Where((_, column) => !Header.ColumnsOf(Field.Ignore).Contains(column)).Any(Row.IsProse));

    /// <summary>As the user states it, or else as the table's dates prove it, if they agree.</summary>
    public Lazy<DateOrder> DateOrder => field ??=
        new(() => context.Settings.DateOrder != default ? context.Settings.DateOrder : ProvedDateOrder());

    /// <summary>Why no essays can be taken from it, with the cure.</summary>
    public Message? Fault => Header.HasText ? Header.Ambiguity : firstRows switch
    {
        _ when firstRows.TrueForAll(row => row.Fault is null && row.Cells.All(context.Normalizer.IsPlaceholder)) =>
            Message.Of("file.empty"),
        [{ Fault: { } fault }, ..] when Header.Rank == 0 => fault,
        [{ Keys: null, HasAnswer: true }, ..] when Header.Rank == 0 => Message.Of("table.noHeader"),
        _ when Header.Rank > 0 && !firstRows.Exists(row => IsBelow(Header, row)) => Message.Of("table.noRows"),
        _ => Message.Of("table.noEssayColumn", List(Header.Rank > 0 ? Header.Names : firstRows[0].Keys ?? firstRows[0].Cells)),
    };

    /// <summary>Of a sheet that is named for a level and has no column of levels.</summary>
    private string? LevelOfSheet => Header.Has(Field.Level) ? null : context.Levels.Read(SheetName);

    private string? ClassOfSheet => !Header.Has(Field.Class) && NameKinds.IsClass(SheetName) ? SheetName : null;

    /// <summary>Where the headers do not say which columns hold the essays, goes by what is under them.</summary>
    public void FindEssaysByContent()
    {
        if ((Header.HasText && Header.Ambiguity is null) || (Header.Rank > 0 ? Header : UnknownHeader()) is not { } header)
        {
            return;
        }

        var answers = header.Form?.Answers;
        var candidates = header.Rivals.Count > 0 ? header.Rivals
            : answers ?? Enumerable.Range(0, header.Names.Count).Where(header.IsUnplaced);
        var below = rows.Where(row => IsBelow(header, row) && (row.Keys?.SequenceEqual(header.Names) ?? true));
        if (EssayColumnFinder.Find(candidates, below) is [_, ..] essays)
        {
            Header = header.WithEssayColumns(essays);
            var names = List(essays.Select(header.LabelOf));
            guess = answers is not null && essays.Count == answers.Count ? null
                : essays.Count == 1 ? Message.Of("table.guessedColumn", names)
                : Message.Of("table.guessedColumns", names);
        }
    }

    /// <summary>Its columns, for a user to choose among.</summary>
    public TableColumns Columns()
    {
        var header = Header.Names.Count > 0 ? Header : firstRows is [{ HasAnswer: false } top, ..] ? new Header(top, context) : Header;
        return TableColumns.Of(Source, header, firstRows.Find(row => IsBelow(header, row))?.Cells ?? []);
    }

    /// <summary>What was assumed in reading the table as a whole.</summary>
    public IEnumerable<BatchItem> Warnings()
    {
        var above = firstRows.Where(row => Header.Row.Keys is null && row.Number < Header.Row.Number);
        foreach (var row in above.Where(row => row.HasProse && row.Cells.Count(IsFilled) > 1))
        {
            yield return Warning.Of(Source, row.Number, Message.Of("table.rowAboveHeader"));
        }

        var ofLevel = LevelOfSheet is { } level ? Message.Of("sheet.givesLevel", level) : null;
        foreach (var caution in Header.Cautions.Append(guess).Append(ofLevel).OfType<Message>())
        {
            yield return Warning.Of(Source, Math.Max(Header.Row.Number, 1), caution);
        }
    }

    public IEnumerable<RawEssay> Essays()
    {
        var (header, level, group) = (Header, LevelOfSheet, ClassOfSheet);
        foreach (var row in rows.Where(row => IsBelow(Header, row)))
        {
            if (row.Keys is not null && !row.Keys.SequenceEqual(header.Names))
            {
                header = HeaderOfObject(row);
            }

            if (Header.Row.Keys is null && AsFurtherHeader(row, header) is { } further)
            {
                header = further;
                continue;
            }

            foreach (var essay in RowReading.Read(row, header, context.Normalizer))
            {
                (essay[Field.Level], essay[Field.Class]) = (level ?? essay[Field.Level], group ?? essay[Field.Class]);
                yield return essay;
            }
        }
    }

    private static bool IsFilled(string cell) => !Row.IsBlankCell(cell);

    private static bool IsBelow(Header header, Row row) => header.Row.Keys is not null || row.Number > header.Row.Number;

    private static string List(IEnumerable<string> names) => string.Join(", ", names.Where(IsFilled).Take(12).Select(Clipping.Quote));

    /// <summary>A header of which no word is known is the fullest row above the first essay.</summary>
    private Header? UnknownHeader()
    {
        var row = firstRows is [{ Keys: not null } first, ..] ? first
            : firstRows.TakeWhile(row => !row.HasAnswer).MaxBy(row => row.Cells.Count(IsFilled));
        return row is null ? null : new Header(row, context);
    }

    /// <summary>In JSON each row brings its own keys, among which those that were found to hold essays still do.</summary>
    private Header HeaderOfObject(Row row)
    {
        var header = new Header(row, context);
        var essayKeys = Header.EssayColumns.Select(Header.NameOf).ToList();
        List<int> essays = [.. header.Names.Index().Where(key => essayKeys.Contains(key.Item)).Select(key => key.Index)];
        return !header.HasText && essays.Count > 0 ? header.WithEssayColumns(essays) : header;
    }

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
