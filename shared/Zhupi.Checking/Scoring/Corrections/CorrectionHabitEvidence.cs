namespace Zhupi.Checking.Scoring.Corrections;

/// <summary>How often markers wrote this correction for the same text.</summary>
internal sealed class CorrectionHabitEvidence : IEvidenceSource<CorrectionCase>
{
    public void Describe(CorrectionCase subject, Evidence evidence)
    {
        evidence.Add("correction", subject.Correction.Seen.Alone);
        evidence.Add("correction-with-word-before", subject.Correction.Seen.Before);
        evidence.Add("correction-with-word-after", subject.Correction.Seen.After);
    }
}
