using System.Globalization;
using Zhupi.Grading.Intake.Layouts;
using Zhupi.Grading.Localization;

namespace Zhupi.Grading.Intake.Tables;

/// <summary>A row taken as a header: which of its columns holds which field.</summary>
internal sealed class Header
{
    /// <summary>How many rows that are not blank may stand above a header.</summary>
    public const int SearchDepth = 30;

    private readonly Dictionary<Field, List<int>> columns = [];
    private readonly List<Message> cautions = [];

    /// <summary>Columns that the user gave by number, whose cells in this row name nothing.</summary>
    private int unrecognised;

    public Header(Row row, IntakeContext context)
    {
        Row = row;
        Form = FormColumns.Recognise(Names, context.Normalizer);
        foreach (var (field, name) in context.Settings.NamedColumns())
        {
            PlaceNamed(field, name, context);
        }

        foreach (var (field, ofForm) in Form?.Columns ?? [])
        {
            if (ofForm.Where(IsUnplaced).ToList() is [_, ..] free)
            {
                columns.TryAdd(field, free);
            }
        }

        var known = Names.Select((name, column) => (Meaning: IsUnplaced(column) ? context.Headers.MeaningOf(name) : null, Column: column))
            .Where(known => known.Meaning is { Field: var field } && (field == Field.Ignore || !columns.ContainsKey(field)))
            .OrderBy(known => known.Meaning!.Doubt)
            .ToLookup(known => known.Meaning!.Field, known => (known.Meaning!.Doubt, known.Column));
        foreach (var rivals in known)
        {
            PlaceKnown(rivals.Key, [.. rivals]);
        }

        EssayColumns = ColumnsOf(Field.Text);
        IsTitle = EssayColumns.Count > 1;
    }

    public Row Row { get; }

    public IReadOnlyList<string> Names => Row.Keys ?? Row.Cells;

    /// <summary>What is known of its columns, if it is the header of a known site's export.</summary>
    public FormColumns? Form { get; }

    public IReadOnlyList<Message> Cautions => cautions;

    /// <summary>Each holds an essay of its own.</summary>
    public IReadOnlyList<int> EssayColumns { get; private set; }

    /// <summary>Whether the header over an essay is that essay's title.</summary>
    public bool IsTitle { get; private set; }

    /// <summary>Columns whose headers are equally sure to mean essays, if there are several.</summary>
    public IReadOnlyList<int> Rivals { get; private set; } = [];

    /// <summary>Why nobody could tell which column holds the essays.</summary>
    public Message? Ambiguity => Rivals is [var first, var second, ..]
        ? Message.Of("table.twoEssayColumns", first + 1, Quote(first), second + 1, Quote(second))
        : null;

    public bool HasText => EssayColumns.Count > 0;

    /// <summary>Whether the essays' column has the very name that the user or the manual gives it.</summary>
    public bool IsExplicit { get; private set; }

    /// <summary>How many fields its cells name.</summary>
    public int Recognised => columns.Keys.Count(each => each != Field.Ignore) - unrecognised;

    /// <summary>How surely it is the header, and not a title such as 作文 above it or a row with that word in it.</summary>
    public int Rank => (HasText, Recognised) switch
    {
        (true, > 1) => 5,
        (_, <= 0) => 0,
        _ when Recognised == 1 && Row.Keys is null && Row.HasAnswer && !IsExplicit => 0,
        (true, _) when Row.Keys is not null || Names.Count(name => !Row.IsBlankCell(name)) > 1 => 4,
        (false, > 1) => 3,
        (true, _) => 2,
        _ => 1,
    };

    /// <summary>The likeliest header among a table's first rows. If there is none, an empty one that stands above them all.</summary>
    public static Header Find(IEnumerable<Row> firstRows, IntakeContext context) =>
        firstRows.Select(row => new Header(row, context)).Where(header => header.Rank > 0).MaxBy(header => header.Rank)
        ?? new Header(new Row(0, []), context);

    /// <summary>The surest first. A later one stands in where a row leaves an earlier one blank.</summary>
    public IReadOnlyList<int> ColumnsOf(Field field) => columns.GetValueOrDefault(field) ?? [];

    public bool Has(Field field) => columns.ContainsKey(field);

    public bool IsUnplaced(int column) => !columns.Values.Any(placed => placed.Contains(column));

    public string NameOf(int column) => Names.ElementAtOrDefault(column) ?? "";

    /// <summary>Its header, or its number if it has none.</summary>
    public string LabelOf(int column) => Row.IsBlankCell(NameOf(column)) ? $"{column + 1}" : NameOf(column).Trim();

    /// <summary>The same header, with essays under these columns, each titled by its header.</summary>
    public Header WithEssayColumns(IReadOnlyList<int> essays)
    {
        var copy = (Header)MemberwiseClone();
        (copy.EssayColumns, copy.IsTitle, copy.Rivals) = (essays, true, []);
        return copy;
    }

    private string Quote(int column) => Clipping.Quote(Names[column]);

    private void Place(Field field, IEnumerable<int> more) => columns[field] = [.. ColumnsOf(field).Union(more)];

    private void PlaceNamed(Field field, string name, IntakeContext context)
    {
        var exact = Names.Index().Where(cell => cell.Item.Trim() == name);
        var key = context.Normalizer.Key(name);
        var alike = Names.Index().Where(cell => key.Length > 0 && context.Normalizer.Key(cell.Item) == key);
        if (exact.Concat(alike).Select(cell => (int?)cell.Index).FirstOrDefault() is { } column)
        {
            Place(field, [column]);
            IsExplicit |= field == Field.Text;
        }
        else if (int.TryParse(name, NumberStyles.None, CultureInfo.InvariantCulture, out var number) && number > 0)
        {
            unrecognised += field != Field.Ignore && !Has(field) && context.Headers.MeaningOf(NameOf(number - 1)) is null ? 1 : 0;
            Place(field, [number - 1]);
        }
        else
        {
            cautions.Add(Message.Of("table.namedColumnMissing", Clipping.Quote(name), field.Label()));
        }
    }

    private void PlaceKnown(Field field, List<(int Doubt, int Column)> rivals)
    {
        if (field is Field.LearnerName or Field.Email or Field.Ignore)
        {
            Place(field, rivals.Select(rival => rival.Column));
            return;
        }

        var (doubt, column) = rivals[0];
        Place(field, [column]);
        IsExplicit |= field == Field.Text && doubt == 0;
        if (rivals is not [_, var next, ..])
        {
            return;
        }

        if (field == Field.Text && next.Doubt == doubt)
        {
            Rivals = [.. rivals.Where(rival => rival.Doubt == doubt).Select(rival => rival.Column)];
        }
        else if (next.Doubt == doubt || (field == Field.Text && doubt > 0))
        {
            cautions.Add(
                Message.Of("table.twoColumns", column + 1, Quote(column), next.Column + 1, Quote(next.Column), field.Label(), field.Id()));
        }
    }
}
