using Zhupi.Grading.Intake.Values;
using Zhupi.Grading.Localization;

namespace Zhupi.Grading.Intake;

/// <summary>What the user has given for the essays that state none, in standard form.</summary>
internal sealed record Fallbacks(string? Level, string? L1, string? Class, string? Title, DateOnly? Date)
{
    /// <exception cref="UnreadableBatchException">The level or the date is not understood.</exception>
    public static Fallbacks Read(IntakeContext context)
    {
        var settings = context.Settings;
        return new(
            settings.FallbackOf(Field.Level) is not { } level ? null
                : context.Levels.Read(level) ?? throw new UnreadableBatchException(Message.Of("setting.level", Clipping.Quote(level))),
            settings.FallbackOf(Field.L1) is { } l1 && !context.Normalizer.IsPlaceholder(l1) ? context.Languages.Read(l1) : null,
            settings.FallbackOf(Field.Class) is { } name ? Identifiers.Read(name) : null,
            settings.FallbackOf(Field.Title),
            settings.FallbackOf(Field.Date) is not { } date ? null
                : context.Dates.Read(date).Resolve(settings.DateOrder)
                    ?? throw new UnreadableBatchException(Message.Of("setting.date", Clipping.Quote(date))));
    }
}
