using Zhupi.Checking.Analysing;
using Zhupi.Checking.Deciding;
using Zhupi.Checking.Explaining;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Rules.Measuring;

/// <summary>How often a noun takes a folded measure word, from 0 to 1.</summary>
internal readonly record struct MeasureUse(int Word, float Share);

/// <summary>A measure word that its noun seldom takes. The replacements are in the writer's script.</summary>
/// <param name="Share">Of the measure word as written, among all that the noun takes.</param>
/// <param name="BestShare">Of the first replacement.</param>
internal sealed record MeasureMatch(Edit Edit, IReadOnlyList<string> Alternatives, float Share, float BestShare)
{
    public Diagnosis ToDiagnosis(double confidence) =>
        new(Edit, confidence, MeasureWords.RuleId) { Alternatives = Alternatives, Category = "measure-word" };
}

/// <summary>The measure words that each noun takes, in native text and in CC-CEDICT.</summary>
internal sealed class MeasureWords(ModelFile file, TraditionalForms forms) : IModelPart<MeasureWords>
{
    public const string FileName = "measure-words.bin";
    public const string Section = "uses";
    public const string RuleId = "wrong-measure-word";

    private const float FairShare = 0.15f;

    private readonly ListTable<MeasureUse> uses = new(file, Section);

    public static MeasureWords Open(ModelFolder folder) => new(folder.Map(FileName), folder.Part<TraditionalForms>());

    public static Key KeyOf(string noun) => Key.Of(0).With(noun);

    /// <summary>The measure words of a folded noun, the commonest first; empty if too little is known of it.</summary>
    public ReadOnlySpan<MeasureUse> Of(string noun) => uses[KeyOf(noun)];

    public bool Knows(string noun) => !Of(noun).IsEmpty;

    public IEnumerable<MeasureMatch> Match(AnalysedSentence sentence) =>
        MeasurePhrase.AllIn(sentence).Select(phrase => Judge(sentence, phrase)).OfType<MeasureMatch>();

    // 個 is what learners fall back on, so it is doubted readily. Any other was chosen, and is doubted only if it is unheard of.
    // A noun that mostly takes 個 or 位 takes many others too.
    private static bool IsAcceptable(char written, float share, MeasureUse best) =>
        best.Word is '个' or '位' || share >= (written == '个' ? 0.4f : 0.02f) * best.Share;

    private MeasureMatch? Judge(AnalysedSentence sentence, MeasurePhrase phrase)
    {
        var (at, known) = (phrase.Position, Of(phrase.Noun.Text).ToArray());
        var share = Array.Find(known, use => use.Word == sentence.Folded[at]).Share;
        if (known is not [var best, ..] || IsAcceptable(sentence.Folded[at], share, best))
        {
            return null;
        }

        List<string> fixes = [.. known.Where(use => use == best || (use.Share >= FairShare && use.Word != sentence.Folded[at]))
            .Select(use => forms.Unfold(sentence, at, at + 1, $"{(char)use.Word}"))];
        return new MeasureMatch(new Edit(ErrorType.Selection, at, at + 1, fixes[0]), fixes[1..], share, best.Share);
    }
}
