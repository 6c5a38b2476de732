using Zhupi.Checking.Parts.Lstm;
using Zhupi.Checking.Parts.Ngrams;

namespace Zhupi.Checking.Proposing.Grammar;

/// <summary>A way to mend a grammar error.</summary>
/// <param name="Text">Folded.</param>
/// <param name="Guess">The natural logarithm of the probability that the LSTM gives it.</param>
/// <param name="Seen">How often markers wrote it for the same text, and with the same word before and after.</param>
internal sealed record Correction(
    string Text, float Guess = 0, (int Alone, int Before, int After) Seen = default, Fluency Fluency = default)
{
    /// <summary>The encoder's own <see cref="Guess"/>; 0 where it makes none.</summary>
    public float EncoderGuess { get; init; }
}

/// <summary>A suspected grammar error with the corrections that were tried for it.</summary>
internal sealed record Suspect(Edit Error, Fluency Written, Blank Blank, List<Correction> Corrections);
