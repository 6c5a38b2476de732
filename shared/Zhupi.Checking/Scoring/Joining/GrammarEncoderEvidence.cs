using Zhupi.Checking.Parts.Neural;
using Zhupi.Checking.Scoring.Grammar;

namespace Zhupi.Checking.Scoring.Joining;

/// <summary>The encoder's doubts about the span, its rivals and its edges, and its guess at the correction.</summary>
internal sealed class GrammarEncoderEvidence : IEvidenceSource<Ranked<GrammarCase>>
{
    public void Describe(Ranked<GrammarCase> subject, Evidence evidence)
    {
        var (encoder, last) = (subject.Case.Reading.Encoder!, subject.Case.Last);
        var (type, start, end, _) = subject.Case.Error;
        var (odds, (rival, nearby)) = (encoder.OddsOf(subject.Case.Error), subject.Case.RivalsBy(encoder));
        evidence.Add("odds", odds);
        evidence.Add("lead", odds - rival);
        evidence.Add("doubt-nearby", nearby);
        evidence.Add("inside-edges", Math.Min(encoder.OddsInside(type, start), encoder.OddsInside(type, last)));
        evidence.Add("inside-beside", Math.Max(encoder.OddsInside(type, start - 1), encoder.OddsInside(type, last + 1)));
        evidence.Add(
            "spelling-odds", Math.Max(encoder.OddsInside(ErrorType.Spelling, start), encoder.OddsInside(ErrorType.Spelling, last)));
        evidence.Add("guess", subject.Case.Correction.EncoderGuess);
        evidence.Add(
            "mean-doubt", subject.Case.All.Sum(other => Numbers.Probability(encoder.OddsOf(other.Error))) / subject.Case.Sentence.Length);
    }
}
