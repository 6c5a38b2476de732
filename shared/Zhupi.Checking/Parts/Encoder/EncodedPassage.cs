using Zhupi.Checking.Parts.Neural;

namespace Zhupi.Checking.Parts.Encoder;

/// <summary>What the encoder holds of one passage. It serves one thread.</summary>
internal sealed class EncodedPassage(string folded, RepairHead head, Pieces pieces, Rows pieceStates, Rows characterStates, OddsTable odds)
    : IDisposable
{
    private readonly Dictionary<(Edit Error, int Characters, int Words), Repairs> guesses = [];

    public string Folded => folded;

    public OddsTable Odds => odds;

    public ReadOnlySpan<float> PieceStateAt(int position) => pieceStates[pieces.Owners[position]];

    public ReadOnlySpan<float> CharacterStateAt(int position) => characterStates[position];

    /// <summary>The passage keeps the guess, and disposes of it.</summary>
    public Repairs RepairsOf(Edit error, int characters, int words)
    {
        var key = (error with { Replacement = null }, characters, words);
        return guesses.TryGetValue(key, out var known) ? known : guesses[key] = head.Guess(this, error, characters, words);
    }

    public void Dispose()
    {
        pieceStates.Dispose();
        characterStates.Dispose();
        odds.Dispose();
        foreach (var guess in guesses.Values)
        {
            guess.Dispose();
        }
    }
}
