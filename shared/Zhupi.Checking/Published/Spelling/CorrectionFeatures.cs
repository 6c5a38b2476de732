using Zhupi.Checking.Analysing;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Parts.Lexicon;
using Zhupi.Checking.Parts.Ngrams;
using Zhupi.Checking.Published.Frequencies;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Published.Spelling;

/// <summary>What HANSpeller re-ranks by. Each feature is a change from the passage as written, whose own features are all 0.</summary>
internal sealed class CorrectionFeatures(ModelFolder model) : IModelPart<CorrectionFeatures>
{
    private const int IdiomLength = 4;

    private readonly CharacterTable characters = model.Part<CharacterTable>();
    private readonly LearnerCharacterModel learners = model.Part<LearnerCharacterModel>();
    private readonly WordModel words = model.Part<WordModel>();
    private readonly StringFrequencies frequencies = model.Part<StringFrequencies>();
    private readonly PersonalNames names = model.Part<PersonalNames>();
    private readonly CorrectionBeam beam = model.Part<CorrectionBeam>();

    public static CorrectionFeatures Open(ModelFolder folder) => new(folder);

    public float[][] Extract(AnalysedSentence sentence, Passage passage, IEnumerable<Hypothesis> corrections)
    {
        var asWritten = Measure(sentence.Folded, passage);
        return [.. corrections.Select(correction => (float[])
        [
            correction.Gain,
            .. Measure(correction.Folded, passage).Zip(asWritten, (after, before) => after - before),
            .. EditFeatures(sentence, correction),
        ])];
    }

    private float[] Measure(string folded, Passage passage)
    {
        var text = folded[passage.Start..passage.End];
        var scored = words.Score(text);
        var cut = Segmenter.Cut(text);
        var totals = frequencies.Tally(folded, passage.Start, passage.End);
        return
        [
            // Language model
            learners.Score(folded, passage.Start, passage.End).LogProbability,
            scored.Trigram,
            scored.Unigram,

            // Dictionary
            cut.Count(word => word.Text.Length > 1),
            cut.Count(word => word.Text.Length >= IdiomLength),

            // Segmentation, by two segmenters
            cut.Count(word => word.Text.Length == 1),
            scored.Words,

            // In place of the hits of a web search
            (float)new FrequencyScore(FrequencyFormula.Log).Of(totals),
            totals[2].Unseen,
            totals[3].Unseen,
            totals[4].Unseen,
        ];
    }

    private float[] EditFeatures(AnalysedSentence sentence, Hypothesis correction)
    {
        var kinds = correction.Edits.SelectMany(edit => beam.KindsOf(sentence, edit)).ToList();
        var changes = correction.Edits.SelectMany(edit => Enumerable.Range(edit.Start, edit.Length))
            .Select(at => (At: at, Wrong: sentence.Folded[at], Right: correction.Folded[at])).ToList();
        return
        [
            1,
            correction.Edits.Length,
            .. Enum.GetValues<EditKind>().Select(kind => kinds.Count(own => own == kind)),
            changes.Count(change => (characters.LikenessOf(change.Wrong, change.Right) & Likeness.Shape) != 0),
            changes.Count(change => characters.LikenessOf(change.Wrong, change.Right).HasFlag(Likeness.PhoneticComponent)),
            changes.Sum(change => characters[change.Wrong].Frequency),
            changes.Sum(change => characters[change.Right].Frequency),
            changes.Count(change => names.IsName(sentence, change.At)),
            changes.Count(change => Stopwords.IsPronoun(change.Wrong)),
            changes.Count(change => Stopwords.IsNumeral(change.Wrong)),
        ];
    }
}
