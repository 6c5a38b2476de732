namespace Zhupi.Checking.Ranking;

/// <summary>Where a piece of evidence comes from. Training can leave out a kind to measure what it adds.</summary>
[Flags]
internal enum EvidenceKind
{
    /// <summary>What the edit is and where it stands.</summary>
    Edit = 0,
    Network = 1 << 0,
    NativeCharacters = 1 << 1,
    LearnerCharacters = 1 << 2,
    NativeWords = 1 << 3,
    LearnerHabits = 1 << 4,
    SoundAndShape = 1 << 5,
    NamesAndPronouns = 1 << 6,
    DeRules = 1 << 7,
    Surroundings = 1 << 8,
    WrittenRules = 1 << 9,
    WordPairs = 1 << 10,
    Ngrams = NativeCharacters | LearnerCharacters | NativeWords,
}

/// <summary>
/// The numbers that a ranker sees of one candidate. Their order is part of the model, so new ones go last, where an
/// older model does not look.
/// </summary>
internal sealed class EvidenceList
{
    private const int Capacity = 128;

    private readonly float[] values = new float[Capacity];
    private readonly EvidenceKind[] kinds = new EvidenceKind[Capacity];
    private int count;

    public ReadOnlySpan<float> Values => values.AsSpan(0, count);

    public ReadOnlySpan<EvidenceKind> Kinds => kinds.AsSpan(0, count);

    public void Clear() => count = 0;

    public void Add(EvidenceKind kind, params ReadOnlySpan<float> more)
    {
        more.CopyTo(values.AsSpan(count));
        kinds.AsSpan(count, more.Length).Fill(kind);
        count += more.Length;
    }
}

internal static class Numbers
{
    public static float Flag(bool holds) => holds ? 1 : 0;

    public static float Probability(float logOdds) => 1 / (1 + MathF.Exp(-logOdds));
}
