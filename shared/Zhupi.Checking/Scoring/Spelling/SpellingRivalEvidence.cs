namespace Zhupi.Checking.Scoring.Spelling;

/// <summary>One wrong character disturbs its neighbours too; the edit that explains the most is the real one.</summary>
internal sealed class SpellingRivalEvidence : IEvidenceSource<SpellingCase>
{
    private const float NoRival = -15;

    public void Describe(SpellingCase subject, Evidence evidence)
    {
        var (here, beside, strength) = (NoRival, NoRival, subject.Candidate.Strength);
        foreach (var other in subject.All)
        {
            if (!ReferenceEquals(other, subject.Candidate) && !other.ChangesOnlyForm && other.Edit.Touches(subject.Edit))
            {
                (here, beside) = other.Edit.Overlaps(subject.Edit)
                    ? (Math.Max(here, other.Strength), beside)
                    : (here, Math.Max(beside, other.Strength));
            }
        }

        evidence.Add("strength", strength);
        evidence.Add("lead-here", strength - here);
        evidence.Add("lead-beside", strength - beside);
    }
}
