using Zhupi.Checking.Analysing;
using Zhupi.Checking.Deciding;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Parts.Lexicon;
using Zhupi.Checking.Published.Frequencies;
using Zhupi.Checking.Storage;
using Zhupi.Checking.Text;

namespace Zhupi.Checking.Published.Spelling;

/// <summary>Chu and Lin (2015): the preference rules, and replacements in words of any length, scored by GSwgt.</summary>
internal sealed class NtouSpelling(ModelFolder model)
    : ReplacementMethod(model, StringFrequencies.WithLearnerText(model), Score, "ntou-spelling")
{
    // The other sets are drawn from only to make a word.
    private const Likeness CloseSets = Likeness.SameSound | Likeness.PhoneticComponent;
    private const double HandicapOfOtherSound = 20;

    private static readonly FrequencyScore Score = new(FrequencyFormula.AveragedLogWeighted, Smoothing: -6);

    private readonly CharacterTable table = model.Part<CharacterTable>();
    private readonly ConfusableCharacters characters = model.Part<ConfusableCharacters>();
    private readonly ConfusableWords words = model.Part<ConfusableWords>();
    private readonly PreferenceRules rules = model.Part<PreferenceRules>();

    public override IReadOnlyList<Diagnosis> Diagnose(AnalysedSentence sentence) =>
        [.. rules.Diagnose(sentence), .. base.Diagnose(sentence)];

    protected override IEnumerable<Edit> Propose(AnalysedSentence sentence, int at)
    {
        var index = sentence.WordIndexAt(at);
        bool IsSingle(int word) => sentence.Words.ElementAtOrDefault(word).Text is [var only] && Han.Is(only);
        var edits = IsSingle(index) ? characters.Candidates(sentence, at, CloseSets).Union(words.At(sentence, at))
            : IsSingle(index - 1) || IsSingle(index + 1) ? words.At(sentence, at)
            : words.Within(sentence, at);
        return edits.Where(edit => !edit.ExchangesParticles(sentence));
    }

    // The paper's ratio of scores needs the web's counts. With a small corpus a short passage's average moves too easily, and a
    // common character wins just because more of its strings were seen.
    protected override double RankingScore(AnalysedSentence sentence, Passage passage, Edit edit, double rise)
    {
        var (wrong, right) = (sentence.Folded[edit.Start], edit.Replacement![0]);
        var total = (rise * (passage.Length + 2)) - (table[right].Frequency - table[wrong].Frequency);
        return rise <= 0 ? 0 : total - ((table.LikenessOf(wrong, right) & Likeness.SameSound) != 0 ? 0 : HandicapOfOtherSound);
    }
}
