using Zhupi.Checking.Parts.Ngrams;

namespace Zhupi.Checking.Proposing.Spelling;

/// <summary>A spelling edit that is worth the ranker's time.</summary>
/// <param name="Edit">Its replacement is folded, unless it is another form of the written character.</param>
/// <param name="Guess">About the natural logarithm of the probability that the network gives it.</param>
internal sealed record SpellingCandidate(Edit Edit, SpellingSource Source, float Guess, Fluency Written, Fluency Changed)
{
    public bool ChangesOnlyForm => Source is SpellingSource.Stray or SpellingSource.RivalForm;

    /// <summary>The encoder reads folded text, so it sees no forms; and it was never shown swapped characters.</summary>
    public bool IsKnownToEncoder => Source is SpellingSource.Character or SpellingSource.BothCharacters;

    /// <summary>A rough blend of the network and the n-gram models, by which neighbouring candidates are compared.</summary>
    public float Strength => (Guess / 2) + (Changed.GainOver(Written) / 2);
}

internal enum SpellingSource
{
    Character,
    BothCharacters,
    Swap,
    Stray,
    RivalForm,
}
