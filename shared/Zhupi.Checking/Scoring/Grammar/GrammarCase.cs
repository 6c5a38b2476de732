using Zhupi.Checking.Analysing;
using Zhupi.Checking.Parts.Neural;
using Zhupi.Checking.Proposing;
using Zhupi.Checking.Proposing.Grammar;
using Zhupi.Checking.Scoring.Corrections;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Scoring.Grammar;

/// <summary>A grammar candidate, with its best correction, before the ranker.</summary>
internal sealed record GrammarCase : CorrectionCase
{
    private GrammarCase(CorrectionCase best, GrammarCandidate candidate, List<GrammarCandidate> all)
        : base(best) => (Candidate, All) = (candidate, all);

    public GrammarCandidate Candidate { get; }

    /// <summary>The sentence's candidates, this one among them.</summary>
    public List<GrammarCandidate> All { get; }

    /// <summary>The position of the span's last character, or of the one that follows a gap.</summary>
    public int Last => Math.Max(Error.End - 1, Error.Start);

    /// <summary>Leaves out a candidate for which no correction can be found.</summary>
    public static IEnumerable<GrammarCase> AllOf(ModelFolder model, SentenceReading reading)
    {
        var (candidates, corrections) = (model.Part<Proposers>().ProposeGrammar(reading), model.Part<CorrectionRanker>());
        return from candidate in candidates
               let best = corrections.Best(reading, candidate.Error)
               where best is not null
               select new GrammarCase(best, candidate, candidates);
    }

    /// <summary>A network's log-odds for the surest overlapping candidate, and its probabilities summed over the others near it.</summary>
    public (float Rival, float Nearby) RivalsBy(INetworkReading network)
    {
        var (rival, nearby) = (INetworkReading.Never, 0f);
        foreach (var other in All)
        {
            if (!ReferenceEquals(other, Candidate) && other.Error.Start <= Error.End + 2 && other.Error.End >= Error.Start - 2)
            {
                var odds = network.OddsOf(other.Error);
                (rival, nearby) =
                    other.Error.Overlaps(Error) ? (Math.Max(rival, odds), nearby) : (rival, nearby + Numbers.Probability(odds));
            }
        }

        return (rival, nearby);
    }
}
