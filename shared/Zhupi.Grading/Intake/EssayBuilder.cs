using Zhupi.Grading.Intake.Values;

namespace Zhupi.Grading.Intake;

/// <summary>Where some rows come from, and what holds for them all.</summary>
/// <param name="DateOrder">Asked only when a date is ambiguous, since finding it can take a pass over the table.</param>
internal sealed record Origin(string Source, bool IsLossy, Lazy<DateOrder> DateOrder);

/// <summary>Turns each row of a batch into an essay in standard form, with any warnings, or into a rejection.</summary>
internal sealed class EssayBuilder(IntakeContext context)
{
    private static readonly Field[] IdFields = [Field.EssayId, Field.LearnerId];

    private readonly Limits limits = context.Limits;
    private readonly Dictionary<string, (string Source, int Row)> firstWithId = [];
    private int count;

    /// <exception cref="UnreadableBatchException">The batch has too many rows.</exception>
    public List<BatchItem> Build(RawEssay raw, Origin origin)
    {
        if (++count > limits.Essays)
        {
            throw new UnreadableBatchException(
                $"{origin.Source}: It takes the batch past the limit of {limits.Essays:N0} essays. {Limits.Cure}");
        }

        foreach (var field in Enum.GetValues<Field>())
        {
            raw[field] = EssayText.WellFormed(raw[field]);
            if (raw[field].Contains('\uFFFD', StringComparison.Ordinal))
            {
                raw.Cautions.Add($"The {IntakeSettings.NameOf(field)} holds a damaged character (U+FFFD). The essay was graded as it is.");
            }
        }

        if ((raw.Fault ?? EssayText.Fault(raw[Field.Text], limits) ?? IdFault(raw)) is { } fault)
        {
            return [new Rejection(origin.Source, raw.Row, fault)];
        }

        var essay = new Essay(origin.Source, raw.Row, EssayIdOf(raw, origin.Source), raw[Field.Text])
        {
            LearnerId = IdOf(raw, Field.LearnerId) ?? Essay.Unknown,
            Level = LevelOf(raw) ?? Essay.Unknown,
            L1 = Stated(raw, Field.L1) is { } language ? context.Languages.Read(language) : Essay.Unknown,
            Title = Short(raw, Field.Title).Trim() is { Length: > 0 } title ? title : null,
            Date = DateOf(raw, origin.DateOrder),
        };
        var cautions = raw.Cautions.Append(EssayText.Caution(essay.Text, origin.IsLossy, context.Plausibility)).OfType<string>();
        return [essay, .. cautions.Select(caution => new Warning(origin.Source, raw.Row, caution))];
    }

    private static string? IdOf(RawEssay raw, Field field)
    {
        var id = Identifiers.Read(raw[field]);
        if (Identifiers.IsRounded(id))
        {
            raw.Cautions.Add($"Excel has rounded the {IntakeSettings.NameOf(field)} to {id}. Make that column text, or send the .xlsx.");
        }

        return id.Length > 0 ? id : null;
    }

    private string? IdFault(RawEssay raw) => IdFields
        .Where(field => raw[field].Length > limits.NameCharacters)
        .Select(field => $"The {IntakeSettings.NameOf(field)} is longer than the limit of {limits.NameCharacters:N0} characters.")
        .FirstOrDefault();

    private string EssayIdOf(RawEssay raw, string source)
    {
        if (IdOf(raw, Field.EssayId) is not { } id)
        {
            return $"#{count}";
        }

        if (!firstWithId.TryAdd(id, (source, raw.Row)))
        {
            var first = firstWithId[id];
            var place = first.Source == source ? $"row {first.Row}" : $"{first.Source}, row {first.Row}";
            raw.Cautions.Add($"The essay id {Clipping.Quote(id)} is repeated from {place}. Both essays were graded.");
        }

        return id;
    }

    private string? LevelOf(RawEssay raw)
    {
        if (Stated(raw, Field.Level) is not { } text)
        {
            return null;
        }

        var level = context.Levels.Read(text, raw.LevelHeader);
        if (level is null)
        {
            raw.Cautions.Add($"The level {Clipping.Quote(text)} is not understood, and counts as unknown. "
                + "Write it as B1, 進階級 or HSK 3.");
        }

        return level;
    }

    private DateOnly? DateOf(RawEssay raw, Lazy<DateOrder> order)
    {
        if (Stated(raw, Field.Date) is not { } text)
        {
            return null;
        }

        var readings = context.Dates.Read(text);
        var date = readings.Resolve(readings.IsAmbiguous ? order.Value : DateOrder.Unstated);
        if (date is null)
        {
            raw.Cautions.Add(readings.IsAmbiguous
                ? $"The date {Clipping.Quote(text)} is ambiguous, and was left out. Give --dates day-first or --dates month-first."
                : $"The date {Clipping.Quote(text)} is not understood, and was left out. Write it as 2026-03-05.");
        }

        return date;
    }

    private string? Stated(RawEssay raw, Field field) =>
        Short(raw, field) is var text && context.Normalizer.IsPlaceholder(text) ? null : text;

    private string Short(RawEssay raw, Field field)
    {
        if (raw[field].Length <= limits.NameCharacters)
        {
            return raw[field];
        }

        raw.Cautions.Add($"The {IntakeSettings.NameOf(field)} is longer than {limits.NameCharacters:N0} characters, and was left out.");
        return "";
    }
}
