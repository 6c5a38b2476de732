namespace Zhupi.Checking.Scoring.Grammar;

/// <summary>Where the span stands among the words and clauses.</summary>
internal sealed class PlaceEvidence : IEvidenceSource<GrammarCase>
{
    public void Describe(GrammarCase subject, Evidence evidence)
    {
        var (sentence, start, end) = (subject.Sentence, subject.Error.Start, subject.Error.End);
        evidence.Add("script", (int)sentence.Script);
        evidence.Add("starts-word", sentence.IsWordBoundary(start));
        evidence.Add("ends-word", sentence.IsWordBoundary(end));
        evidence.Add("further-words", end > start ? sentence.WordIndexAt(subject.Last) - sentence.WordIndexAt(start) : -1);
        evidence.Add("sentence-length", sentence.Length);
        evidence.Add("characters-before", start);
        evidence.Add("characters-after", sentence.Length - end);
        evidence.Add("starts-clause", !sentence.IsChineseAt(start - 1));
        evidence.Add("ends-clause", !sentence.IsChineseAt(end));
    }
}
