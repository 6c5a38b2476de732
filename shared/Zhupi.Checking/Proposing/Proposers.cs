using Zhupi.Checking.Analysing;
using Zhupi.Checking.Proposing.Grammar;
using Zhupi.Checking.Proposing.Spelling;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Proposing;

/// <summary>Every proposer of the default method.</summary>
internal sealed class Proposers(ModelFolder model) : IModelPart<Proposers>
{
    private readonly IProposer<SpellingCandidate>[] spelling =
        [new OtherForms(model), new LikeCharacters(model), new SwappedPairs(model), new LikePairs(model)];

    // Of two that propose one place, the first is kept.
    private readonly IProposer<GrammarCandidate>[] grammar =
        [new Rulings(model), new SuspectedSpans(reading => reading.Lstm, model.Manifest.Cutoffs.SuspectedSpan)];

    public static Proposers Open(ModelFolder folder) => new(folder);

    public List<SpellingCandidate> ProposeSpelling(SentenceReading reading) =>
        [.. spelling.SelectMany(proposer => proposer.Propose(reading)).OrderBy(candidate => candidate.Edit.Start)];

    public List<GrammarCandidate> ProposeGrammar(SentenceReading reading) =>
        [.. grammar.SelectMany(proposer => proposer.Propose(reading)).DistinctBy(candidate => candidate.Error with { Replacement = null })];
}
