using Zhupi.Checking.Characters;
using Zhupi.Checking.Deciding;
using Zhupi.Checking.Network;
using Zhupi.Checking.Ranking;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Grammar.Ranking;

/// <summary>Gives each suspected span or gap the probability that a marker would mark it, and the likely ones their corrections.</summary>
internal sealed class GrammarRanker(ModelFolder model) : IModelPart<GrammarRanker>
{
    public const string FileName = "grammar-ranker.bin";

    private readonly GrammarEvidence witness = new(model);
    private readonly Corrections corrections = new(model);
    private readonly CorrectionRanker correctionRanker = model.Part<CorrectionRanker>();
    private readonly Forest forest = new(model.Map(FileName));
    private readonly TraditionalForms forms = model.Part<TraditionalForms>();

    public static GrammarRanker Open(ModelFolder folder) => new(folder);

    /// <param name="leastReported">What is less likely counts only towards the estimate of errors, and gets no corrections.</param>
    public List<Diagnosis> Diagnose(TaggedSentence tagged, double leastReported)
    {
        var diagnoses = new List<Diagnosis>();
        foreach (var (candidate, evidence) in witness.On(tagged))
        {
            var probability = forest.Probability(evidence.Values);
            var diagnosis =
                (candidate.Ruling ?? new Diagnosis(candidate.Error, 0, RuleOf(candidate.Error.Type))) with { Confidence = probability };
            diagnoses.Add(probability < leastReported ? diagnosis : WithCorrections(tagged, candidate, diagnosis));
        }

        return diagnoses;
    }

    private static string RuleOf(ErrorType type) => type switch
    {
        ErrorType.Redundant => RuleIds.RedundantWord,
        ErrorType.Missing => RuleIds.MissingWord,
        ErrorType.Order => RuleIds.MisplacedWords,
        _ => RuleIds.WrongWord,
    };

    // A written rule's reason speaks of its own correction, so that stays first.
    private Diagnosis WithCorrections(TaggedSentence tagged, GrammarCandidate candidate, Diagnosis diagnosis)
    {
        var (sentence, error) = (tagged.Sentence, candidate.Error);
        var suggested = correctionRanker.Suggest(sentence, corrections.For(tagged, error, CorrectionSearch.Wide))
            .Select(correction => forms.Unfold(sentence, error.Start, error.End, correction.Text));
        List<string> written = diagnosis is { Message: not null, Edit.Replacement: { } own }
            ? [own, .. diagnosis.Alternatives, .. error.Type == ErrorType.Order ? [] : suggested]
            : [.. suggested];
        return diagnosis with { Edit = error with { Replacement = written[0] }, Alternatives = written[1..] };
    }
}
