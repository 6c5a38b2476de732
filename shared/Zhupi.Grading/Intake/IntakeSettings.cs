using Zhupi.Grading.Intake.Encodings;
using Zhupi.Grading.Localization;

namespace Zhupi.Grading.Intake;

/// <summary>What a user can say of a batch that its files leave open. Equal settings have equal <see cref="ToMetadata"/>.</summary>
internal sealed record IntakeSettings
{
    public const string EncodingKey = "encoding";
    public const string ColumnsKey = "columns";
    public const string DatesKey = "dates";

    // Percent-encoded Chinese is nine times as long, and a blob has 8 KB for all its metadata.
    private const int LongestFallback = 100;

    private static readonly string[] DateOrderNames = ["", "day-first", "month-first"];

    private IntakeSettings()
    {
    }

    /// <summary>Everything is found from the files themselves.</summary>
    public static IntakeSettings Default { get; } = new();

    /// <summary>What can be given for the essays that state none. Each is a setting under its own id.</summary>
    public static IReadOnlyList<Field> FallbackFields { get; } = [Field.Level, Field.L1, Field.Class, Field.Title, Field.Date];

    public static IReadOnlyList<string> Keys { get; } = [EncodingKey, ColumnsKey, DatesKey, .. FallbackFields.Select(Fields.Id)];

    public TextEncoding? Encoding { get; private init; }

    public DateOrder DateOrder { get; private init; }

    private FieldValues Columns { get; init; } = FieldValues.None;

    private FieldValues Fallbacks { get; init; } = FieldValues.None;

    /// <summary>Reads the settings as a user types them; any may be null or empty.</summary>
    /// <param name="columns">Each is <c>FIELD=HEADER</c>, or several of those with commas between them.</param>
    /// <exception cref="UnreadableBatchException">A value is not understood.</exception>
    public static IntakeSettings Parse(string? encoding = null, IEnumerable<string>? columns = null, string? dates = null) => new()
    {
        Encoding = string.IsNullOrWhiteSpace(encoding) ? null : TextEncoding.Named(encoding),
        Columns = ParseColumns(columns ?? []),
        DateOrder = Array.IndexOf(DateOrderNames, dates?.Trim().ToLowerInvariant() ?? "") is >= 0 and var order
            ? (DateOrder)order
            : throw new UnreadableBatchException(Message.Of("setting.dates", dates!)),
    };

    /// <param name="valuesOf">Gives what was typed for one of the <see cref="Keys"/>.</param>
    /// <exception cref="UnreadableBatchException">A value is not understood.</exception>
    public static IntakeSettings Parse(Func<string, IEnumerable<string>> valuesOf)
    {
        var fallbacks = FallbackFields.Select(field => (field, Value: valuesOf(field.Id()).LastOrDefault()?.Trim() ?? ""))
            .Where(fallback => fallback.Value.Length > 0)
            .Select(fallback => fallback.Value.Length <= LongestFallback ? fallback
                : throw new UnreadableBatchException(Message.Of("setting.tooLong", fallback.field.Label(), LongestFallback)));
        var settings = Parse(valuesOf(EncodingKey).LastOrDefault(), valuesOf(ColumnsKey), valuesOf(DatesKey).LastOrDefault());
        return settings with { Fallbacks = FieldValues.Of(fallbacks) };
    }

    /// <summary>Reads a blob's metadata, whose keys have no case, and takes what it leaves unsaid from the defaults.</summary>
    /// <exception cref="UnreadableBatchException">A value is not understood.</exception>
    public static IntakeSettings FromMetadata(IEnumerable<KeyValuePair<string, string>> metadata, IntakeSettings? defaults = null)
    {
        var values = (defaults ?? Default).ToMetadata();
        foreach (var (key, value) in metadata)
        {
            values[key] = value;
        }

        return Parse(key => (key == ColumnsKey ? SplitPairs(ValueOf(key)) : [ValueOf(key)]).Select(Uri.UnescapeDataString));

        string ValueOf(string key) => values.GetValueOrDefault(key, "");
    }

    /// <summary>The settings that are not the default, in ASCII, as blob metadata must be.</summary>
    public Dictionary<string, string> ToMetadata() =>
        new (string Key, string Value)[]
            {
                (EncodingKey, Encoding?.Name ?? ""), (ColumnsKey, Columns.Encoded), (DatesKey, DateOrderNames[(int)DateOrder]),
            }
            .Concat(Fallbacks.Pairs.Select(fallback => (Key: fallback.Field.Id(), Value: Uri.EscapeDataString(fallback.Value))))
            .Where(setting => setting.Value.Length > 0)
            .ToDictionary(StringComparer.OrdinalIgnoreCase);

    public IEnumerable<(Field Field, string Header)> NamedColumns() => Columns.Pairs;

    /// <summary>As it was typed; <see cref="Intake.Fallbacks"/> reads it.</summary>
    public string? FallbackOf(Field field) => Fallbacks.Pairs.FirstOrDefault(fallback => fallback.Field == field).Value;

    /// <summary>A row may have several essays, and several columns to ignore. Of any other field, the last word counts.</summary>
    private static FieldValues ParseColumns(IEnumerable<string> columns) => FieldValues.Of(columns.SelectMany(SplitPairs)
        .Select(pair => pair.Split('=', 2, StringSplitOptions.TrimEntries))
        .Select(pair => pair is [var id, { Length: > 0 } header] && Fields.Parse(id) is { } field
            ? (Field: field, header)
            : throw new UnreadableBatchException(
                Message.Of("setting.columns", string.Join('=', pair), string.Join(", ", Fields.All.Select(Fields.Id)))))
        .GroupBy(column => column.Field)
        .SelectMany(named => named.Key is Field.Text or Field.Ignore ? named.Distinct() : [named.Last()]));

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

    /// <summary>Pairs of a field's id and an escaped value, in the order of the fields. As one string, they compare by value.</summary>
    private sealed record FieldValues(string Encoded)
    {
        public static FieldValues None { get; } = new("");

        public IEnumerable<(Field Field, string Value)> Pairs => Encoded.Split(',', StringSplitOptions.RemoveEmptyEntries)
            .Select(pair => pair.Split('='))
            .Select(pair => (Fields.Parse(pair[0])!.Value, Uri.UnescapeDataString(pair[1])));

        public static FieldValues Of(IEnumerable<(Field Field, string Value)> pairs) => new(
            string.Join(',', pairs.OrderBy(pair => pair.Field).Select(pair => $"{pair.Field.Id()}={Uri.EscapeDataString(pair.Value)}")));
    }
}

/// <summary>How a date that ends in its year begins.</summary>
internal enum DateOrder
{
    Unstated,
    DayFirst,
    MonthFirst,
}
