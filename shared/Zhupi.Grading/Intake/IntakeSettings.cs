using Zhupi.Grading.Intake.Encodings;

namespace Zhupi.Grading.Intake;

/// <summary>What a user can say of a batch that its files leave open. Equal settings have equal <see cref="ToMetadata"/>.</summary>
internal sealed record IntakeSettings
{
    public const string EncodingKey = "encoding";
    public const string ColumnsKey = "columns";
    public const string DatesKey = "dates";

    private static readonly string[] FieldNames = ["text", "essay_id", "learner_id", "level", "l1", "title", "date", "file"];
    private static readonly string[] DateOrderNames = ["", "day-first", "month-first"];

    private IntakeSettings()
    {
    }

    /// <summary>Everything is found from the files themselves.</summary>
    public static IntakeSettings Default { get; } = new();

    public static IReadOnlyList<string> Keys { get; } = [EncodingKey, ColumnsKey, DatesKey];

    public TextEncoding? Encoding { get; private init; }

    public DateOrder DateOrder { get; private init; }

    /// <summary>Pairs of a field's name and an escaped header, in the order of the fields.</summary>
    private string Columns { get; init; } = "";

    /// <summary>Reads the settings as a user types them; any may be null or empty.</summary>
    /// <param name="columns">Each is <c>FIELD=HEADER</c>, or several of those with commas between them.</param>
    /// <exception cref="UnreadableBatchException">A value is not understood.</exception>
    public static IntakeSettings Parse(string? encoding = null, IEnumerable<string>? columns = null, string? dates = null)
    {
        var order = Array.IndexOf(DateOrderNames, dates?.Trim().ToLowerInvariant() ?? "");
        var headers = new SortedDictionary<int, string>();
        foreach (var pair in (columns ?? []).SelectMany(SplitPairs))
        {
            var parts = pair.Split('=', 2, StringSplitOptions.TrimEntries);
            headers[FieldOf(pair)] = FieldOf(pair) >= 0 && parts[1].Length > 0 ? parts[1] : throw new UnreadableBatchException(
                $"“{pair}” does not name a column. Write FIELD=HEADER, where FIELD is one of {string.Join(", ", FieldNames)}.");
        }

        return new()
        {
            Encoding = string.IsNullOrWhiteSpace(encoding) ? null : TextEncoding.Named(encoding),
            Columns = string.Join(',', headers.Select(header => $"{FieldNames[header.Key]}={Uri.EscapeDataString(header.Value)}")),
            DateOrder = order >= 0
                ? (DateOrder)order
                : throw new UnreadableBatchException($"“{dates}” is not an order for dates. Write day-first or month-first."),
        };
    }

    /// <param name="valuesOf">Gives what was typed for one of the <see cref="Keys"/>.</param>
    /// <exception cref="UnreadableBatchException">A value is not understood.</exception>
    public static IntakeSettings Parse(Func<string, IEnumerable<string>> valuesOf) =>
        Parse(valuesOf(EncodingKey).LastOrDefault(), valuesOf(ColumnsKey), valuesOf(DatesKey).LastOrDefault());

    /// <summary>Reads a blob's metadata, whose keys have no case, and takes what it leaves unsaid from the defaults.</summary>
    /// <exception cref="UnreadableBatchException">A value is not understood.</exception>
    public static IntakeSettings FromMetadata(IEnumerable<KeyValuePair<string, string>> metadata, IntakeSettings? defaults = null)
    {
        var values = (defaults ?? Default).ToMetadata();
        foreach (var (key, value) in metadata)
        {
            values[key] = value;
        }

        var columns = SplitPairs(values.GetValueOrDefault(ColumnsKey, "")).Select(Uri.UnescapeDataString);
        return Parse(values.GetValueOrDefault(EncodingKey), columns, values.GetValueOrDefault(DatesKey));
    }

    /// <summary>The settings that are not the default, in ASCII, as blob metadata must be.</summary>
    public Dictionary<string, string> ToMetadata() =>
        new Dictionary<string, string>
        {
            [EncodingKey] = Encoding?.Name ?? "",
            [ColumnsKey] = Columns,
            [DatesKey] = DateOrderNames[(int)DateOrder],
        }.Where(setting => setting.Value.Length > 0).ToDictionary(StringComparer.OrdinalIgnoreCase);

    public static string NameOf(Field field) => FieldNames[(int)field];

    public IEnumerable<(Field Field, string Header)> NamedColumns() =>
        SplitPairs(Columns).Select(pair => ((Field)FieldOf(pair), Uri.UnescapeDataString(pair.Split('=', 2)[1])));

    private static int FieldOf(string pair) =>
        pair.Split('=', 2) is [var name, _] ? Array.IndexOf(FieldNames, name.Trim().Replace('-', '_').ToLowerInvariant()) : -1;

    /// <summary>A comma parts two pairs only where an equals sign follows, so a header may hold one.</summary>
    private static List<string> SplitPairs(string text)
    {
        List<string> pairs = [];
        foreach (var part in text.Split(',').Where(part => !string.IsNullOrWhiteSpace(part)))
        {
            if (pairs.Count == 0 || part.Contains('=', StringComparison.Ordinal))
            {
                pairs.Add(part);
            }
            else
            {
                pairs[^1] += "," + part;
            }
        }

        return pairs;
    }
}

/// <summary>How a date that ends in its year begins.</summary>
internal enum DateOrder
{
    Unstated,
    DayFirst,
    MonthFirst,
}
