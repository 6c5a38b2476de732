using Zhupi.Checking.Analysing;
using Zhupi.Checking.Proposing.Grammar;
using Zhupi.Checking.Proposing.Spelling;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Proposing;

/// <summary>Every proposer of the default method. Of two that propose the same, the first is kept.</summary>
internal sealed class Proposers(ModelFolder model) : IModelPart<Proposers>
{
    private readonly IProposer<SpellingCandidate>[] spelling =
        [new OtherForms(model), new LikeCharacters(model), new SwappedPairs(model), new LikePairs(model), new EncoderCharacters(model)];

    private readonly IProposer<GrammarCandidate>[] grammar =
    [
        new Rulings(model),
        new SuspectedSpans(reading => reading.Lstm, model.Manifest.Cutoffs.SuspectedSpan),
        new SuspectedSpans(reading => reading.Encoder, model.Manifest.Cutoffs.EncoderSpan),
    ];

    public static Proposers Open(ModelFolder folder) => new(folder);

    public List<SpellingCandidate> ProposeSpelling(SentenceReading reading) =>
        [.. spelling.SelectMany(proposer => proposer.Propose(reading)).DistinctBy(candidate => (candidate.Edit, candidate.Source))
            .OrderBy(candidate => candidate.Edit.Start)];

    public List<GrammarCandidate> ProposeGrammar(SentenceReading reading) =>
        [.. grammar.SelectMany(proposer => proposer.Propose(reading)).DistinctBy(candidate => candidate.Error with { Replacement = null })];
}
