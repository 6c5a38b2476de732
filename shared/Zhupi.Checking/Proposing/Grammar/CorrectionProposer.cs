using Zhupi.Checking.Analysing;
using Zhupi.Checking.Parts.Habits;
using Zhupi.Checking.Parts.Ngrams;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Proposing.Grammar;

/// <summary>How many corrections are tried, and among how many of the commonest characters and words the network looks for them.</summary>
internal sealed record CorrectionSearch(int Tried, int Characters, int Words)
{
    /// <summary>Enough to tell whether there is an error.</summary>
    public static CorrectionSearch Quick { get; } = new(2, 896, 1024);

    /// <summary>For an error that may be reported.</summary>
    public static CorrectionSearch Wide { get; } = new(10, 2048, int.MaxValue);
}

/// <summary>Finds corrections for a suspected grammar error, from the networks and from what markers wrote in such places.</summary>
internal sealed class CorrectionProposer(ModelFolder model)
{
    private readonly float guessFloor = model.Manifest.Cutoffs.CorrectionGuessFloor;
    private readonly GrammarHabits habits = model.Part<GrammarHabits>();
    private readonly LanguageModels models = model.Part<LanguageModels>();

    /// <param name="error">Its replacement, if a rule gave one, is folded and is always tried.</param>
    public Suspect Propose(SentenceReading reading, Edit error, CorrectionSearch search)
    {
        var sentence = reading.Sentence;
        var corrections = error.Type switch
        {
            ErrorType.Redundant => [Try(sentence, error, new(""))],
            ErrorType.Order => Rotations(sentence, error),
            _ => Fillers(reading, error, search),
        };
        return new Suspect(
            error, models.AsWritten(sentence, error.Start, error.End), reading.Lstm.BlankAt(error.Start, error.End), corrections);
    }

    private Correction Try(AnalysedSentence sentence, Edit error, Correction offer) =>
        offer with { Fluency = models.With(sentence, error.Start, error.End, offer.Text) };

    // The span's two runs change places, cut between words or, since jieba joins many particles to a word, next to either end.
    private List<Correction> Rotations(AnalysedSentence sentence, Edit error)
    {
        var written = sentence.Folded[error.Start..error.End];
        var rotations = Enumerable.Range(1, written.Length - 1)
            .Where(pivot => sentence.IsWordBoundary(error.Start + pivot) || pivot == 1 || pivot == written.Length - 1)
            .Select(pivot => written[pivot..] + written[..pivot]);
        return [.. rotations.Append(error.Replacement).OfType<string>().Distinct().Where(text => text != written)
            .Select(text => Try(sentence, error, new(text)))];
    }

    private List<Correction> Fillers(SentenceReading reading, Edit error, CorrectionSearch search)
    {
        var sentence = reading.Sentence;
        var contexts = new Key[GrammarHabits.FixContexts];
        GrammarHabits.FixKeysOf(sentence, error.Start, error.End, contexts);
        using var repairs = reading.Lstm.RepairsOf(error, search.Characters, search.Words);
        var written = sentence.Folded[error.Start..error.End];
        var byEncoder = reading.Encoder?.RepairsOf(error, search.Characters, search.Words);
        var offers = repairs.Best(search.Tried, written).Concat(byEncoder?.Best(search.Tried, written) ?? [])
            .Concat(contexts.SelectMany(habits.FixesIn)).Append(error.Replacement)
            .OfType<string>().Distinct().Where(text => text != written)
            .Select(text => new Correction(text, Math.Max(repairs.Of(text), guessFloor), Seen(text))
            {
                EncoderGuess = Math.Max(byEncoder?.Of(text) ?? 0, guessFloor),
            });
        return [.. offers.OrderByDescending(Promise).Take(search.Tried).Select(offer => Try(sentence, error, offer))];

        (int, int, int) Seen(string text) =>
            (habits.CountOfFix(contexts[0], text), habits.CountOfFix(contexts[1], text), habits.CountOfFix(contexts[2], text));

        // Every gap is the same empty text, so what was added to gaps in general says nothing of this one.
        float Promise(Correction offer) => offer.Text == error.Replacement
            ? float.MaxValue
            : offer.Guess + offer.EncoderGuess
                + MathF.Log(1 + (4 * ((error.Length > 0 ? offer.Seen.Alone : 0) + offer.Seen.Before + offer.Seen.After)));
    }
}
