using Zhupi.Grading.Intake.Values;
using Zhupi.Grading.Localization;

namespace Zhupi.Grading.Intake;

/// <summary>Where some rows come from, and what holds for them all.</summary>
/// <param name="DateOrder">Asked only when a date is ambiguous, since finding it can take a pass over the table.</param>
internal sealed record Origin(string Source, bool IsLossy, Lazy<DateOrder> DateOrder);

/// <summary>Turns each row of a batch into an essay in standard form, with any warnings, or into a rejection.</summary>
internal sealed class EssayBuilder(IntakeContext context, LearnerAudit audit)
{
    private static readonly Field[] IdFields = [Field.EssayId, Field.LearnerId];

    private static readonly Field[] KeptFields =
        [Field.Text, .. IdFields, Field.Level, Field.L1, Field.Title, Field.Date, Field.LearnerName, Field.Class, Field.TeacherScore];

    private readonly Limits limits = context.Limits;
    private readonly Fallbacks fallbacks = Fallbacks.Read(context);
    private readonly Dictionary<string, (string Source, int Row)> firstWithId = [];
    private int count;

    /// <exception cref="UnreadableBatchException">The batch has too many rows.</exception>
    public List<BatchItem> Build(RawEssay raw, Origin origin)
    {
        if (++count > limits.Essays)
        {
            throw new UnreadableBatchException(origin.Source, Message.Of("limit.essays", $"{limits.Essays:N0}"));
        }

        foreach (var field in KeptFields)
        {
            raw[field] = EssayText.WellFormed(raw[field]);
            if (raw[field].Contains('\uFFFD', StringComparison.Ordinal))
            {
                raw.Cautions.Add(Message.Of("value.damaged", field.Label()));
            }
        }

        if ((raw.Fault ?? EssayText.Fault(raw[Field.Text], limits) ?? IdFault(raw)) is { } fault)
        {
            return [Rejection.Of(origin.Source, raw.Row, fault) with { Owner = raw.Owner }];
        }

        var essay = new Essay(origin.Source, raw.Row, EssayIdOf(raw, origin.Source), raw[Field.Text])
        {
            LearnerId = IdOf(raw, Field.LearnerId) ?? Essay.Unknown,
            Level = (Stated(raw, Field.Level) is { } level ? LevelOf(level, raw) : fallbacks.Level) ?? Essay.Unknown,
            L1 = (Stated(raw, Field.L1) is { } language ? context.Languages.Read(language) : fallbacks.L1) ?? Essay.Unknown,
            Title = Short(raw, Field.Title).Trim() is { Length: > 0 } title ? title : fallbacks.Title,
            Date = Stated(raw, Field.Date) is { } date ? DateOf(date, raw, origin.DateOrder) : fallbacks.Date,
            LearnerName = Normalizer.Clean(Short(raw, Field.LearnerName)) is { Length: > 0 } name ? name : null,
            Class = Stated(raw, Field.Class) is { } group ? Identifiers.Read(group) : fallbacks.Class,
            TeacherScore = Stated(raw, Field.TeacherScore) is { } score ? Normalizer.Clean(score) : null,
        };
        var cautions = raw.Cautions.Append(EssayText.Caution(essay.Text, origin.IsLossy, context.Plausibility))
            .Append(audit.Add(essay, raw.LearnerBasis))
            .OfType<Message>();
        return
        [
            new EssayOrigin(essay, raw.LearnerFrom, raw.TextHeader),
            essay,
            .. cautions.Select(caution => Warning.Of(origin.Source, raw.Row, caution)),
        ];
    }

    private static string? IdOf(RawEssay raw, Field field)
    {
        var id = Identifiers.Read(raw[field]);
        if (Identifiers.IsRounded(id))
        {
            raw.Cautions.Add(Message.Of("value.rounded", field.Label(), id));
        }

        return id.Length > 0 ? id : null;
    }

    private Message? IdFault(RawEssay raw) => IdFields
        .Where(field => raw[field].Length > limits.NameCharacters)
        .Select(field => Message.Of("limit.id", field.Label(), $"{limits.NameCharacters:N0}"))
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
            var place = first.Source == source ? Message.Of("row", first.Row) : Message.Of("rowOfFile", first.Source, first.Row);
            raw.Cautions.Add(Message.Of("value.repeatedId", Clipping.Quote(id), place));
        }

        return id;
    }

    private string? LevelOf(string text, RawEssay raw)
    {
        var level = context.Levels.Read(text, raw.LevelHeader);
        if (level is null)
        {
            raw.Cautions.Add(Message.Of("value.level", Clipping.Quote(text)));
        }

        return level;
    }

    private DateOnly? DateOf(string text, RawEssay raw, Lazy<DateOrder> order)
    {
        var readings = context.Dates.Read(text);
        var date = readings.Resolve(readings.IsAmbiguous ? order.Value : DateOrder.Unstated);
        if (date is null)
        {
            var quoted = Clipping.Quote(text);
            raw.Cautions.Add(readings.IsAmbiguous ? Message.Of("value.ambiguousDate", quoted) : Message.Of("value.date", quoted));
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

        raw.Cautions.Add(Message.Of("limit.value", field.Label(), $"{limits.NameCharacters:N0}"));
        return "";
    }
}
