using Zhupi.Checking.Analysing;
using Zhupi.Checking.Parts.Lexicon;
using Zhupi.Checking.Parts.Ngrams;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Scoring.Grammar;

/// <summary>
/// Tells the words that surprise the models only because they are rare: names, and what the dictionary or the writer vouches for.
/// </summary>
internal sealed class RareWords(ModelFolder model)
{
    // About one word in 160,000.
    private const float RareBelow = -12;

    private readonly WordModel words = model.Part<WordModel>();
    private readonly WordDictionary? dictionary = model.Has(WordDictionary.FileName) ? model.Part<WordDictionary>() : null;
    private readonly PersonalNames? names = model.Has(PersonalNames.FileName) ? model.Part<PersonalNames>() : null;

    /// <summary>Whether the edit would replace or delete such a word, or a part of one.</summary>
    public bool AreChangedBy(AnalysedSentence sentence, Edit error) =>
        error.Type is ErrorType.Selection or ErrorType.Redundant
        && (IsVouchedFor(sentence, sentence.Folded[error.Start..error.End]) || IsVouchedFor(sentence, sentence.WordAt(error.Start).Text)
            || (error.Type == ErrorType.Selection && names?.IsName(sentence, error.Start) == true));

    private bool IsVouchedFor(AnalysedSentence sentence, string word) =>
        word.Length > 1 && !(words.LogFrequency(word) >= RareBelow)
        && (dictionary?.Contains(word) == true || sentence.CountNearby(word) > 1);
}
