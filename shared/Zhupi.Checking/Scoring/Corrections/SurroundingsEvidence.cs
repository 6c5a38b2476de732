namespace Zhupi.Checking.Scoring.Corrections;

/// <summary>How often the writer uses the correction, and what it replaces, nearby.</summary>
internal sealed class SurroundingsEvidence : IEvidenceSource<CorrectionCase>
{
    public void Describe(CorrectionCase subject, Evidence evidence)
    {
        evidence.Add("changed", Math.Min(subject.Sentence.CountNearby(subject.Correction.Text), 3));
        evidence.Add("written", Math.Min(subject.Sentence.CountNearby(subject.Original), 4));
    }
}
