using Zhupi.Checking.Ranking;
using Zhupi.Checking.Storage;
using Zhupi.Checking.Text;

namespace Zhupi.Checking.Grammar.Ranking;

/// <summary>Orders the corrections of an error by how likely a marker is to write each.</summary>
internal sealed class CorrectionRanker(ModelFolder model) : IModelPart<CorrectionRanker>
{
    public const string FileName = "correction-ranker.bin";

    // In log-odds. A correction further behind the best than this is seldom right, and often absurd.
    private const float WidestGap = 2.5f;

    private readonly Forest forest = new(model.Map(FileName));

    public static CorrectionRanker Open(ModelFolder folder) => new(folder);

    /// <summary>The corrections from the likeliest down, with their log-odds if they have rivals.</summary>
    public List<(Correction Correction, float Odds)> Rank(AnalysedSentence sentence, Suspect suspect)
    {
        if (suspect.Corrections.Count < 2)
        {
            return suspect.Corrections.ConvertAll(correction => (correction, 0f));
        }

        var evidence = new EvidenceList();
        float OddsOf(Correction correction)
        {
            evidence.Clear();
            Corrections.Describe(sentence, suspect, correction, evidence);
            return forest.LogOdds(evidence.Values);
        }

        return [.. suspect.Corrections.Select(correction => (correction, Odds: OddsOf(correction)))
            .OrderByDescending(ranked => ranked.Odds)];
    }

    /// <summary>Those worth showing to a teacher. Of reorderings that is one: the others only cut the same words elsewhere.</summary>
    public IEnumerable<Correction> Suggest(AnalysedSentence sentence, Suspect suspect)
    {
        var ranked = Rank(sentence, suspect);
        return ranked.TakeWhile(other => other.Odds >= ranked[0].Odds - WidestGap)
            .Take(suspect.Error.Type == ErrorType.Order ? 1 : Finding.MostSuggestions)
            .Select(other => other.Correction);
    }
}
