using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Scoring.Joining;

/// <summary>A ranker, and the joiner that weighs its verdict against the encoder's if the encoder is in use.</summary>
internal sealed class JoinedRanker<TCase>(
    ModelFolder model, RankerKind<TCase> rankerKind, RankerKind<Ranked<TCase>> joinerKind, bool usesEncoder)
{
    private readonly Ranker<Ranked<TCase>>? joiner = usesEncoder ? new(model, joinerKind) : null;

    public Ranker<TCase> Alone { get; } = new(model, rankerKind);

    public double Probability(TCase subject) => joiner?.Probability(Alone.Rank(subject)) ?? Alone.Probability(subject);
}
