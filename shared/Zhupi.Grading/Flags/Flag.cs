using System.Text.Json.Serialization;
using Zhupi.Checking.Explaining;
using Zhupi.Grading.Essays;
using Zhupi.Grading.Localization;

namespace Zhupi.Grading.Flags;

/// <summary>In the order in which reports list them.</summary>
internal enum FlagKind
{
    Duplicate,
    Repetitive,
    TooShort,
    OffTopic,
}

/// <summary>A reason for a person to look at an essay. It accuses nobody. docs/flags.md says which kind has which details.</summary>
internal sealed record Flag(FlagKind Kind)
{
    /// <summary>Keeps a flag small, whatever the essay's length.</summary>
    public const int MostPassages = 100;

    /// <summary>How much of the essay's Chinese the passages are, from 0 to 1.</summary>
    public double? Share { get; init; }

    public EssayName? Other { get; init; }

    public IReadOnlyList<FlaggedPassage>? Passages { get; init; }

    public int? Characters { get; init; }

    public int? Minimum { get; init; }

    /// <summary>True if the essay was scored by an early release, which counted its repeats.</summary>
    public bool? NeedsRegrade { get; init; }

    [JsonIgnore]
    public Message Message => Kind switch
    {
        FlagKind.Duplicate when Other is { } other => Message.Of("flag.duplicateOf", Percent, other.EssayId, other.LearnerId),
        FlagKind.Duplicate => Message.Of("flag.duplicate", Percent),
        FlagKind.Repetitive when NeedsRegrade is true => Message.Of("flag.repetitiveAndScored", Percent),
        FlagKind.Repetitive => Message.Of("flag.repetitive", Percent),
        FlagKind.TooShort => Message.Of("flag.tooShort", Characters!, Minimum!),
        _ => Message.Of("flag.offTopic"),
    };

    private int Percent => (int)Math.Round(100 * Share.GetValueOrDefault());

    public string Explain(Language language) => Message.Render(new Audience(language));
}

/// <summary>A stretch of an essay's text and, for a duplicate, the same in the other essay's.</summary>
internal sealed record FlaggedPassage(int Offset, int Length, int? OtherOffset = null, int? OtherLength = null);

/// <summary>What names an essay of a batch to a program and to a person.</summary>
internal sealed record EssayName(string Key, string EssayId, string LearnerId, string? LearnerName)
{
    public static EssayName Of(GradedEssay graded) =>
        new(graded.Key, graded.Essay.EssayId, graded.Essay.LearnerId, graded.Essay.LearnerName);
}

internal sealed record FlaggedEssay(EssayName Name, IReadOnlyList<Flag> Flags);
