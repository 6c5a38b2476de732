namespace Zhupi.Checking.Scoring.Corrections;

/// <summary>The LSTM's guess at the correction, and how well that fits the place beside what is written.</summary>
internal sealed class CorrectionLstmEvidence : IEvidenceSource<CorrectionCase>
{
    public void Describe(CorrectionCase subject, Evidence evidence)
    {
        var (changed, written) = (subject.Suspect.Blank.Fit(subject.Correction.Text), subject.Suspect.Blank.Fit(subject.Original));
        evidence.Add("guess", subject.Correction.Guess);
        evidence.Add("changed-fit", changed);
        evidence.Add("written-fit", written);
        evidence.Add("fit-gain", changed - written);
    }
}
