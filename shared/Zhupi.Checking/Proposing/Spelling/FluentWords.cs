using Zhupi.Checking.Analysing;
using Zhupi.Checking.Parts.Neural;
using Zhupi.Checking.Parts.Ngrams;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Proposing.Spelling;

/// <summary>Keeps, of edits that each make a word of one span, the few that native text clearly prefers to what is written.</summary>
internal sealed class FluentWords(ModelFolder model)
{
    // In the natural logarithm of the probability.
    private const float LeastGain = 3;
    private const int WordsKept = 2;

    private readonly NativeCharacterModel native = model.Part<NativeCharacterModel>();
    private readonly LanguageModels models = model.Part<LanguageModels>();

    public IEnumerable<Edit> Choose(AnalysedSentence sentence, List<Edit> edits)
    {
        var least = edits is [var first, ..] ? native.Score(sentence.Folded, first.Start, first.End).LogProbability + LeastGain : 0;
        return edits.Select(edit =>
            (Edit: edit, Score: native.Score(sentence.Folded, edit.Start, edit.End, edit.Replacement).LogProbability))
            .Where(scored => scored.Score > least).OrderByDescending(scored => scored.Score).Take(WordsKept).Select(scored => scored.Edit);
    }

    /// <summary>The chosen ones among edits of two characters, as candidates.</summary>
    public IEnumerable<SpellingCandidate> ChoosePairs(SentenceReading reading, List<Edit> edits, SpellingSource source) =>
        Choose(reading.Sentence, edits).Select(edit => new SpellingCandidate(
            edit,
            source,
            reading.Lstm.LogChanceOfMisspelling(edit.Start) + reading.Lstm.LogChanceOfMisspelling(edit.Start + 1),
            models.AsWritten(reading.Sentence, edit.Start, edit.End),
            models.With(reading.Sentence, edit.Start, edit.End, edit.Replacement)));
}
