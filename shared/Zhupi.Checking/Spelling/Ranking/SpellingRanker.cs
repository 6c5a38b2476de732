using Zhupi.Checking.Characters;
using Zhupi.Checking.Deciding;
using Zhupi.Checking.Network;
using Zhupi.Checking.Ranking;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Spelling.Ranking;

/// <summary>
/// Gives each doubtful character or pair its likeliest corrections, and the probability that the first is what was meant.
/// </summary>
internal sealed class SpellingRanker(ModelFolder model) : IModelPart<SpellingRanker>
{
    public const string FileName = "spelling-ranker.bin";

    private const double LeastProbability = 0.01;

    // Of the likeliest correction's probability. One further behind is a mere homophone that a teacher would wonder at.
    private const double LeastShare = 0.1;

    private readonly SpellingCandidates proposer = new(model);
    private readonly SpellingEvidence witness = new(model);
    private readonly Forest forest = new(model.Map(FileName));
    private readonly TraditionalForms forms = model.Part<TraditionalForms>();

    public static SpellingRanker Open(ModelFolder folder) => new(folder);

    public List<Diagnosis> Diagnose(TaggedSentence tagged)
    {
        var candidates = proposer.In(tagged);
        var evidence = new EvidenceList();
        var scored = new List<(SpellingCandidate Candidate, double Probability)>();
        foreach (var candidate in candidates)
        {
            witness.Describe(tagged, candidate, candidates, evidence);
            if (forest.Probability(evidence.Values) is var probability and >= LeastProbability)
            {
                scored.Add((candidate, probability));
            }
        }

        var places = scored.OrderByDescending(entry => entry.Probability)
            .GroupBy(entry => entry.Candidate.Edit with { Replacement = null });
        return [.. places.Select(rivals =>
        {
            var (best, probability) = rivals.First();
            var written = rivals.TakeWhile(rival => rival.Probability >= LeastShare * probability)
                .Select(rival => AsWritten(tagged, rival.Candidate)).ToList();
            return new Diagnosis(best.Edit with { Replacement = written[0] }, probability, RuleOf(best)) { Alternatives = written[1..] };
        })];
    }

    private static string RuleOf(SpellingCandidate candidate) =>
        candidate.ChangesOnlyForm ? RuleIds.VariantCharacter
            : candidate.Source == SpellingSource.Swap ? RuleIds.SwappedCharacters
            : RuleIds.WrongCharacter;

    private string AsWritten(TaggedSentence tagged, SpellingCandidate candidate) => candidate.ChangesOnlyForm
        ? candidate.Edit.Replacement!
        : forms.Unfold(tagged.Sentence, candidate.Edit.Start, candidate.Edit.End, candidate.Edit.Replacement!);
}
