using Zhupi.Checking.Scoring.Grammar;
using Zhupi.Checking.Text;

namespace Zhupi.Checking.Scoring.Joining;

/// <summary>The little of the ranker's own evidence that says how far to trust the encoder, as numbers that a sum can weigh.</summary>
internal sealed class GrammarOutlineEvidence : IEvidenceSource<Ranked<GrammarCase>>
{
    public void Describe(Ranked<GrammarCase> subject, Evidence evidence)
    {
        var (own, error) = (subject.Case, subject.Case.Error);
        evidence.Add("simplified", own.Sentence.Script == Script.Simplified);
        evidence.Add("redundant", error.Type == ErrorType.Redundant);
        evidence.Add("missing", error.Type == ErrorType.Missing);
        evidence.Add("order", error.Type == ErrorType.Order);
        evidence.Add("length", error.Length);
        evidence.Add("whole-words", own.Sentence.IsWordBoundary(error.Start) && own.Sentence.IsWordBoundary(error.End));
        evidence.Add("matches-rule", own.Candidate.Ruling is not null);
        evidence.Add("ngram-gain", own.Changed.GainOver(own.Written));
    }
}
