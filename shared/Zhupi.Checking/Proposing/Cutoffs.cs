namespace Zhupi.Checking.Proposing;

/// <summary>
/// Where the search for errors stops. They suit one network's scale of odds, so a model states its own; these are for one that does not.
/// </summary>
internal sealed record Cutoffs
{
    /// <summary>The log-odds of a misspelling above which like characters are tried. Errors below it are too few to pay for that.</summary>
    public float DoubtfulCharacter { get; init; } = -4.7f;

    /// <summary>The same for each of two neighbours, above which both are replaced at once.</summary>
    public float DoubtfulPair { get; init; } = -4;

    /// <summary>The log-probability of a misspelling above which the network's best guess is tried, alike or not.</summary>
    public float AnyCharacter { get; init; } = -3;

    /// <summary>The log-probability of two written characters below which they are tried the other way round.</summary>
    public float SurprisingPair { get; init; } = -11;

    /// <summary>The log-probability, with a bonus for likeness, above which a character is offered.</summary>
    public float LikelyCharacter { get; init; } = -7;

    /// <summary>The least log-probability that a character's guess counts as.</summary>
    public float CharacterGuessFloor { get; init; } = -15;

    /// <summary>Among so many of the commonest characters the network guesses at a misspelt one.</summary>
    public int CharactersSearched { get; init; } = 3200;

    /// <summary>The log-odds above which a span is a grammar candidate. The ranker almost never lifts less to a finding.</summary>
    public float SuspectedSpan { get; init; } = -3.55f;

    /// <summary>The least log-probability that a grammar correction's guess counts as.</summary>
    public float CorrectionGuessFloor { get; init; } = -9;

    /// <summary>The encoder's log-probability of a misspelling with its correction, above which that is offered.</summary>
    public float EncoderCharacter { get; init; } = -4.5f;

    /// <summary>The encoder's log-odds above which a span is a grammar candidate.</summary>
    public float EncoderSpan { get; init; } = -3.5f;
}
