using Zhupi.Checking.Analysing;
using Zhupi.Checking.Deciding;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Rules;
using Zhupi.Checking.Rules.Measuring;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Proposing.Grammar;

/// <summary>Offers what the written rules and the measure-word check match.</summary>
internal sealed class Rulings(ModelFolder model) : IProposer<GrammarCandidate>
{
    private readonly CharacterTable characters = model.Part<CharacterTable>();
    private readonly RuleSet rules = model.Part<WrittenRules>().Set;
    private readonly MeasureWords measureWords = model.Part<MeasureWords>();

    public IEnumerable<Diagnosis> Match(AnalysedSentence sentence) =>
        rules.Match(sentence).Select(match => match.ToDiagnosis(1))
            .Concat(measureWords.Match(sentence).Select(match => match.ToDiagnosis(1)))
            .Where(ruling => ruling.Edit.Type != ErrorType.Spelling);

    public IEnumerable<GrammarCandidate> Propose(SentenceReading reading) =>
        from ruling in Match(reading.Sentence)
        let folded = ruling.Edit.Replacement is { } written ? characters.Fold(written, reading.Sentence.Script) : null
        select new GrammarCandidate(ruling.Edit with { Replacement = folded }, ruling);
}
