using Zhupi.Checking.Analysing;
using Zhupi.Checking.Parts.Neural;
using Zhupi.Checking.Text;

namespace Zhupi.Checking.Proposing.Grammar;

/// <summary>Offers the spans and gaps to which a network gives more than the least log-odds.</summary>
internal sealed class SuspectedSpans(Func<SentenceReading, INetworkReading?> networkOf, float leastOdds) : IProposer<GrammarCandidate>
{
    private static readonly ErrorType[] SpanTypes = [ErrorType.Redundant, ErrorType.Selection, ErrorType.Order];

    // Only Chinese characters are ever changed, and a word is added only beside one.
    public IEnumerable<GrammarCandidate> Propose(SentenceReading reading)
    {
        var (network, folded) = (networkOf(reading), reading.Sentence.Folded);
        for (var start = 0; network is not null && start <= folded.Length; start++)
        {
            if (network.OddsOf(ErrorType.Missing, start, start) > leastOdds
                && Han.Any(folded.AsSpan(Math.Max(start - 1, 0)..Math.Min(start + 1, folded.Length))))
            {
                yield return new GrammarCandidate(new Edit(ErrorType.Missing, start, start, null));
            }

            for (var end = start + 1; end <= Math.Min(start + network.LongestSpan, folded.Length) && Han.Is(folded[end - 1]); end++)
            {
                foreach (var type in SpanTypes)
                {
                    if (network.OddsOf(type, start, end) > leastOdds)
                    {
                        yield return new GrammarCandidate(new Edit(type, start, end, null));
                    }
                }
            }
        }
    }
}
