using Zhupi.Checking.Analysing;
using Zhupi.Checking.Deciding;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Proposing.Spelling;
using Zhupi.Checking.Scoring.Joining;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Scoring.Spelling;

/// <summary>
/// Gives each doubtful character or pair its likeliest corrections, and the probability that the first is what was meant.
/// </summary>
internal sealed class SpellingRanker(ModelFolder model, bool usesEncoder)
{
    private const double LeastProbability = 0.01;

    // Of the likeliest correction's probability. One further behind is a mere homophone that a teacher would wonder at.
    private const double LeastShare = 0.1;

    // The encoder takes many a misspelling for a wrong word too, and is surer of that, since it need not know what was meant.
    private const double LeadOverGrammar = 2;

    private readonly JoinedRanker<SpellingCase> ranker = new(model, Rankers.Spelling, Rankers.SpellingJoiner, usesEncoder);
    private readonly RareWords rareWords = new(model);
    private readonly TraditionalForms forms = model.Part<TraditionalForms>();

    public List<Diagnosis> Diagnose(SentenceReading reading)
    {
        var places = SpellingCase.AllOf(model, reading).Select(subject => (subject.Candidate, Probability: ProbabilityOf(subject)))
            .Where(scored => scored.Probability >= LeastProbability).OrderByDescending(scored => scored.Probability)
            .GroupBy(scored => scored.Candidate.Edit with { Replacement = null });
        return [.. places.Select(rivals =>
        {
            var (best, probability) = rivals.First();
            var written = rivals.TakeWhile(rival => rival.Probability >= LeastShare * probability)
                .Select(rival => AsWritten(reading.Sentence, rival.Candidate)).ToList();
            return new Diagnosis(best.Edit with { Replacement = written[0] }, probability, RuleOf(best))
            {
                Alternatives = written[1..],
                Precedence = usesEncoder ? Math.Min(LeadOverGrammar * probability, 0.5) : probability,
            };
        })];
    }

    private static string RuleOf(SpellingCandidate candidate) =>
        candidate.ChangesOnlyForm ? RuleIds.VariantCharacter
            : candidate.Source == SpellingSource.Swap ? RuleIds.SwappedCharacters
            : RuleIds.WrongCharacter;

    private double ProbabilityOf(SpellingCase subject) => !subject.Candidate.IsKnownToEncoder ? ranker.Alone.Probability(subject)
        : rareWords.AreRespeltBy(subject.Sentence, subject.Edit) ? RareWords.Soften(ranker.Probability(subject))
        : ranker.Probability(subject);

    private string AsWritten(AnalysedSentence sentence, SpellingCandidate candidate) => candidate.ChangesOnlyForm
        ? candidate.Edit.Replacement!
        : forms.Unfold(sentence, candidate.Edit.Start, candidate.Edit.End, candidate.Edit.Replacement!);
}
