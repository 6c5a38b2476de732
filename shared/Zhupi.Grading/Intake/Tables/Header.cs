using System.Globalization;

namespace Zhupi.Grading.Intake.Tables;

/// <summary>A row taken as a header: which of its columns holds which field.</summary>
internal sealed class Header
{
    /// <summary>How many rows that are not blank may stand above a header.</summary>
    public const int SearchDepth = 30;

    private readonly Dictionary<Field, int> columns = [];
    private readonly List<string> cautions = [];

    /// <summary>Columns that the user gave by number, whose cells in this row name nothing.</summary>
    private int unrecognised;

    public Header(Row row, IntakeContext context)
    {
        Row = row;
        foreach (var (field, name) in context.Settings.NamedColumns())
        {
            PlaceNamed(field, name, context);
        }

        var known = Names.Select((name, column) => (Meaning: context.Headers.MeaningOf(name), Column: column))
            .Where(known => known.Meaning is not null && !columns.ContainsKey(known.Meaning.Field) && !columns.ContainsValue(known.Column))
            .OrderBy(known => known.Meaning!.Doubt)
            .ToLookup(known => known.Meaning!.Field, known => (known.Meaning!.Doubt, known.Column));
        foreach (var rivals in known)
        {
            PlaceKnown(rivals.Key, [.. rivals]);
        }
    }

    public Row Row { get; }

    public IReadOnlyList<string> Names => Row.Keys ?? Row.Cells;

    public IReadOnlyDictionary<Field, int> Columns => columns;

    public IReadOnlyList<string> Cautions => cautions;

    /// <summary>Why nobody could tell which column holds the essays.</summary>
    public string? Ambiguity { get; private set; }

    public bool HasText => columns.ContainsKey(Field.Text);

    /// <summary>Whether the essays' column has the very name that the user or the manual gives it.</summary>
    public bool IsExplicit { get; private set; }

    /// <summary>How many of its cells name a field.</summary>
    public int Recognised => columns.Count - unrecognised;

    /// <summary>How surely it is the header, and not a title such as 作文 above it or a row with that word in it.</summary>
    public int Rank => (HasText, Recognised) switch
    {
        (true, > 1) => 5,
        (_, 0) => 0,
        _ when Recognised == 1 && Row.Keys is null && Row.HasProse && !IsExplicit => 0,
        (true, _) when Row.Keys is not null || Names.Count(name => !Row.IsBlankCell(name)) > 1 => 4,
        (false, > 1) => 3,
        (true, _) => 2,
        _ => 1,
    };

    /// <summary>The likeliest header among a table's first rows. If there is none, an empty one that stands above them all.</summary>
    public static Header Find(IEnumerable<Row> firstRows, IntakeContext context) =>
        firstRows.Select(row => new Header(row, context)).Where(header => header.Rank > 0).MaxBy(header => header.Rank)
        ?? new Header(new Row(0, []), context);

    private void PlaceNamed(Field field, string name, IntakeContext context)
    {
        var exact = Names.Index().Where(cell => cell.Item.Trim() == name);
        var key = context.Normalizer.Key(name);
        var alike = Names.Index().Where(cell => key.Length > 0 && context.Normalizer.Key(cell.Item) == key);
        if (exact.Concat(alike).Select(cell => (int?)cell.Index).FirstOrDefault() is { } column)
        {
            columns[field] = column;
            IsExplicit |= field == Field.Text;
        }
        else if (int.TryParse(name, NumberStyles.None, CultureInfo.InvariantCulture, out var number) && number > 0)
        {
            columns[field] = number - 1;
            unrecognised += context.Headers.MeaningOf(Names.ElementAtOrDefault(number - 1) ?? "") is null ? 1 : 0;
        }
        else
        {
            cautions.Add($"No column is headed {Clipping.Quote(name)}, which --columns gives for {IntakeSettings.NameOf(field)}.");
        }
    }

    private void PlaceKnown(Field field, List<(int Doubt, int Column)> rivals)
    {
        var (doubt, column) = rivals[0];
        columns[field] = column;
        IsExplicit |= field == Field.Text && doubt == 0;
        if (rivals is not [_, var next, ..])
        {
            return;
        }

        var name = IntakeSettings.NameOf(field);
        var both = $"Columns {column + 1}, {Clipping.Quote(Names[column])}, and {next.Column + 1}, {Clipping.Quote(Names[next.Column])},";
        if (field == Field.Text && next.Doubt == doubt)
        {
            Ambiguity = $"{both} could each hold the essays. Choose one with --columns text={column + 1} or text={next.Column + 1}.";
        }
        else if (next.Doubt == doubt || (field == Field.Text && doubt > 0))
        {
            cautions.Add($"{both} could each hold {name}. The first of these was read;"
                + $" --columns {name}={next.Column + 1} reads the other.");
        }
    }
}
