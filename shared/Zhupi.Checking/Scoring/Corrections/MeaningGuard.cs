using Zhupi.Checking.Analysing;

namespace Zhupi.Checking.Scoring.Corrections;

/// <summary>
/// Keeps back a correction that may only fit the gap. The language models favour any common word, and would turn 參觀了奶奶 into 聽了奶奶.
/// </summary>
internal static class MeaningGuard
{
    // Natural logarithms of the networks' probability, above which a word is taken to be the one that was meant.
    private const float SureOfReplacement = -0.7f;
    private const float SureOfAddition = -2;

    public static bool KeepsMeaning(CorrectionCase subject)
    {
        var correction = subject.Correction;
        var guess = subject.Reading.Encoder is null ? correction.Guess : correction.EncoderGuess;
        return subject.Error.Type switch
        {
            ErrorType.Selection => !HasContent(new string(subject.Original)) || subject.Original.ContainsAny(correction.Text)
                || correction.Seen.Alone > 0 || (subject.Reading.Encoder is not null && guess > SureOfReplacement),
            ErrorType.Missing => !HasContent(correction.Text) || guess > SureOfAddition,
            _ => true,
        };
    }

    // Nouns, verbs, adjectives and set phrases.
    private static bool HasContent(string folded) =>
        Segmenter.Cut(folded).Any(word => word.Tag[0] is 'n' or 'v' or 'a' or 'i' or 'l' or 'j');
}
