using Zhupi.Checking.Analysing;
using Zhupi.Checking.Parts.Lexicon;
using Zhupi.Checking.Parts.Ngrams;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Scoring;

/// <summary>
/// Tells the words that surprise the models only because they are rare: names, and what the dictionary or the writer vouches for.
/// </summary>
internal sealed class RareWords(ModelFolder model)
{
    // A doubt this faint is shown only by the thorough sensitivity, and asserts nothing.
    private const double Hint = 0.2;

    // About one word in 160,000.
    private const float RareBelow = -12;

    private readonly WordModel words = model.Part<WordModel>();
    private readonly WordDictionary? dictionary = model.Has(WordDictionary.FileName) ? model.Part<WordDictionary>() : null;
    private readonly PersonalNames? names = model.Has(PersonalNames.FileName) ? model.Part<PersonalNames>() : null;

    /// <summary>What is left of a doubt about such a word: half, but no less than a hint.</summary>
    public static double Soften(double probability) => Math.Min(probability, Math.Max(probability / 2, Hint));

    /// <summary>Whether the edit would replace or delete such a word, or a part of one.</summary>
    public bool AreChangedBy(AnalysedSentence sentence, Edit error) =>
        error.Type is ErrorType.Selection or ErrorType.Redundant
        && (IsVouchedFor(sentence, sentence.Folded[error.Start..error.End]) || IsVouchedFor(sentence, sentence.WordAt(error.Start).Text)
            || (error.Type == ErrorType.Selection && names?.IsName(sentence, error.Start) == true));

    /// <summary>Whether the folded edit would turn such a word, of the dictionary or with a sibling, into no word.</summary>
    public bool AreRespeltBy(AnalysedSentence sentence, Edit edit)
    {
        bool Spoils(int start) => start >= 0 && start + 2 <= sentence.Length && sentence.IsWordBoundary(start)
            && sentence.IsWordBoundary(start + 2) && sentence.Folded.Substring(start, 2) is var word
            && !(words.LogFrequency(word) >= RareBelow) && (dictionary!.Contains(word) || HasSibling(sentence, word))
            && !dictionary.Contains(edit.ApplyTo(sentence.Folded).AsSpan(start, 2));
        return dictionary is not null && edit.Length == 1 && (Spoils(edit.Start - 1) || Spoils(edit.Start));
    }

    private bool IsVouchedFor(AnalysedSentence sentence, string word) =>
        word.Length > 1 && !(words.LogFrequency(word) >= RareBelow)
        && (dictionary?.Contains(word) == true || sentence.CountNearby(word) > 1 || HasSibling(sentence, word));

    // Technical terms come in families that dictionaries lack. A writer who coins two on one noun, as 實部 and 虛部, means to.
    private static bool HasSibling(AnalysedSentence sentence, string word)
    {
        // jieba gives a character one tag whatever its use, so any tag of a modifier will do.
        var family = sentence.Words.Zip(sentence.Words.Skip(1))
            .Where(pair => pair is ({ Text.Length: 1, Tag: ['a' or 'n' or 'b' or 'd' or 'f', ..] }, { Text: [var head], Tag: ['n', ..] })
                && head == word[^1])
            .Select(pair => pair.First.Text + pair.Second.Text).ToHashSet();
        return family.Count > 1 && family.Contains(word);
    }
}
