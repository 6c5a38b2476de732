namespace Zhupi.Checking.Scoring.Corrections;

/// <summary>What the correction changes.</summary>
internal sealed class CorrectionEditEvidence : IEvidenceSource<CorrectionCase>
{
    public void Describe(CorrectionCase subject, Evidence evidence)
    {
        var text = subject.Correction.Text;
        evidence.Add("type", (int)subject.Error.Type);
        evidence.Add("written-length", subject.Error.Length);
        evidence.Add("changed-length", text.Length);
        evidence.Add("shares-character", subject.Original.ContainsAny(text));
        evidence.Add("keeps-written", text.AsSpan().Contains(subject.Original, StringComparison.Ordinal));
        evidence.Add("pivots-between-words", subject.Sentence.IsWordBoundary(subject.Error.Start + Pivot(subject.Original, text)));
    }

    // Where the two runs of a reordering meet; 0 for any other edit.
    private static int Pivot(ReadOnlySpan<char> written, string text) =>
        written.Length == text.Length ? Math.Max(string.Concat(written, written).IndexOf(text, StringComparison.Ordinal), 0) : 0;
}
