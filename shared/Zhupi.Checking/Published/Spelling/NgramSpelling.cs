using Zhupi.Checking.Analysing;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Parts.Lexicon;
using Zhupi.Checking.Published.Frequencies;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Published.Spelling;

/// <summary>Lin and Chu (2015): words of one and of two characters are replaced, and scored by the smoothed GSlen.</summary>
internal sealed class NgramSpelling(ModelFolder model) : ReplacementMethod(model, model.Part<StringFrequencies>(), Score, "ngram-spelling")
{
    private static readonly FrequencyScore Score = new(FrequencyFormula.LengthWeighted, Smoothing: -10);

    private readonly ConfusableCharacters characters = model.Part<ConfusableCharacters>();
    private readonly ConfusableWords words = model.Part<ConfusableWords>();

    protected override IEnumerable<Edit> Propose(AnalysedSentence sentence, int at) => sentence.WordAt(at) switch
    {
        { Text.Length: 1 } => characters.Candidates(sentence, at),
        { Text.Length: 2 } word =>
            words.Within(sentence, at).Concat(at == word.Start ? words.PairsAt(sentence, at, Likeness.SameSound) : []),
        _ => [],
    };
}
