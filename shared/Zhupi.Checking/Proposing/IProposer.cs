using Zhupi.Checking.Analysing;

namespace Zhupi.Checking.Proposing;

/// <summary>Offers the edits of a sentence that are worth a ranker's time.</summary>
internal interface IProposer<out TCandidate>
{
    IEnumerable<TCandidate> Propose(SentenceReading reading);
}
