namespace Zhupi.Checking.Scoring.Joining;

/// <summary>A candidate with the log-odds that its ranker gives it without the encoder.</summary>
internal sealed record Ranked<TCase>(TCase Case, float Odds);

/// <summary>The ranker's verdict, as evidence for the joiner.</summary>
internal sealed class RankerEvidence<TCase> : IEvidenceSource<Ranked<TCase>>
{
    public void Describe(Ranked<TCase> subject, Evidence evidence) => evidence.Add("odds", subject.Odds);
}
