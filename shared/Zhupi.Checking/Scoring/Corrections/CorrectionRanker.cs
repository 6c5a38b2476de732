using Zhupi.Checking.Analysing;
using Zhupi.Checking.Proposing.Grammar;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Scoring.Corrections;

/// <summary>Orders the corrections of an error by how likely a marker is to write each.</summary>
internal sealed class CorrectionRanker(ModelFolder model) : IModelPart<CorrectionRanker>
{
    // In log-odds. A correction further behind the best than this is seldom right, and often absurd.
    private const float WidestGap = 2.5f;

    private readonly CorrectionProposer proposer = new(model);
    private readonly Ranker<CorrectionCase> ranker = new(model, Rankers.Correction);

    public static CorrectionRanker Open(ModelFolder folder) => new(folder);

    /// <summary>The best correction that a quick search finds, if it finds any.</summary>
    public CorrectionCase? Best(SentenceReading reading, Edit error) =>
        Rank(reading, error, CorrectionSearch.Quick).FirstOrDefault().Case;

    /// <summary>
    /// Those worth showing to a teacher, if any. Of reorderings that is one: the others only cut the same words elsewhere.
    /// </summary>
    public IEnumerable<Correction> Suggest(SentenceReading reading, Edit error)
    {
        var ranked = Rank(reading, error, CorrectionSearch.Wide);
        return ranked.TakeWhile(other => other.Odds >= ranked[0].Odds - WidestGap).Where(other => MeaningGuard.KeepsMeaning(other.Case))
            .Take(error.Type == ErrorType.Order ? 1 : Finding.MostSuggestions)
            .Select(other => other.Case.Correction);
    }

    private float OddsOf(CorrectionCase subject) => ranker.LogOdds(subject) + subject.Correction.EncoderGuess;

    // From the likeliest down, with their log-odds if they have rivals.
    private List<(CorrectionCase Case, float Odds)> Rank(SentenceReading reading, Edit error, CorrectionSearch search)
    {
        var suspect = proposer.Propose(reading, error, search);
        return [.. suspect.Corrections.Select(correction => new CorrectionCase(reading, suspect, correction))
            .Select(subject => (subject, Odds: suspect.Corrections.Count > 1 ? OddsOf(subject) : 0))
            .OrderByDescending(ranked => ranked.Odds)];
    }
}
