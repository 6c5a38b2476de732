using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Scoring;

/// <summary>Asks some sources of evidence in turn.</summary>
internal sealed class EvidenceGatherer<TCase>(ModelFolder model, IEnumerable<EvidenceKind<TCase>> kinds)
{
    private readonly (string Name, IEvidenceSource<TCase> Source)[] sources = [.. kinds.Select(kind => (kind.Name, kind.Open(model)))];

    /// <summary>Replaces what the evidence held.</summary>
    public Evidence Gather(TCase subject, Evidence evidence)
    {
        evidence.Clear();
        foreach (var (name, source) in sources)
        {
            evidence.Source = name;
            source.Describe(subject, evidence);
        }

        return evidence;
    }
}
