using Zhupi.Checking.Analysing;
using Zhupi.Checking.Deciding;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Parts.Habits;
using Zhupi.Checking.Scoring.Corrections;
using Zhupi.Checking.Scoring.Joining;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Scoring.Grammar;

/// <summary>Gives each suspected span or gap the probability that a marker would mark it, and the likely ones their corrections.</summary>
internal sealed class GrammarRanker(ModelFolder model, bool usesEncoder)
{
    private readonly RareWords rareWords = new(model);
    private readonly JoinedRanker<GrammarCase> ranker = new(model, Rankers.Grammar, Rankers.GrammarJoiner, usesEncoder);
    private readonly RuleRecords? records = model.Has(RuleRecords.FileName) ? model.Part<RuleRecords>() : null;
    private readonly CorrectionRanker corrections = model.Part<CorrectionRanker>();
    private readonly TraditionalForms forms = model.Part<TraditionalForms>();

    public IEnumerable<Diagnosis> Diagnose(SentenceReading reading, Func<Diagnosis, bool> needsCorrections) =>
        from subject in GrammarCase.AllOf(model, reading)
        let proposed = subject.Candidate.Ruling ?? new Diagnosis(subject.Error, 0, RuleOf(subject.Error.Type))
        let diagnosis = proposed with { Confidence = ProbabilityOf(subject) }
        select needsCorrections(diagnosis) ? WithCorrections(reading, subject.Error, diagnosis) : diagnosis;

    // The networks have learned that a future wants 會, and ask for it even where 想 or 要 says as much.
    private static bool AddsSecondModal(GrammarCase subject) =>
        subject is { Error.Type: ErrorType.Missing, Correction.Text: "会" or "要" }
        && subject.Sentence.Folded.AsSpan(subject.Error.Start) is ['想' or '要' or '会' or '能', ..];

    private static string RuleOf(ErrorType type) => type switch
    {
        ErrorType.Redundant => RuleIds.RedundantWord,
        ErrorType.Missing => RuleIds.MissingWord,
        ErrorType.Order => RuleIds.MisplacedWords,
        _ => RuleIds.WrongWord,
    };

    // The marked text has too few textbook errors for a ranker to learn to trust the rules for them, so a rule's own record is the least.
    private double ProbabilityOf(GrammarCase subject) => subject.Candidate.Ruling switch
    {
        { Message: not null } ruling => Math.Max(ranker.Probability(subject), records?.PrecisionOf(ruling.Rule) ?? 0),
        null when rareWords.AreChangedBy(subject.Sentence, subject.Error) || AddsSecondModal(subject) =>
            RareWords.Soften(ranker.Probability(subject)),
        _ => ranker.Probability(subject),
    };

    // A written rule's reason speaks of its own correction, so that stays first.
    private Diagnosis WithCorrections(SentenceReading reading, Edit error, Diagnosis diagnosis)
    {
        var suggested = corrections.Suggest(reading, error)
            .Select(correction => forms.Unfold(reading.Sentence, error.Start, error.End, correction.Text));
        List<string> written = diagnosis is { Message: not null, Edit.Replacement: { } own }
            ? [own, .. diagnosis.Alternatives, .. error.Type == ErrorType.Order ? [] : suggested]
            : [.. suggested];
        return diagnosis with { Edit = error with { Replacement = written.FirstOrDefault() }, Alternatives = [.. written.Skip(1)] };
    }
}
