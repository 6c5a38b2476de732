namespace Zhupi.Checking.Scoring.Spelling;

/// <summary>A writer who has the word right nearby probably meant it here too.</summary>
internal sealed class SpellingSurroundingsEvidence : IEvidenceSource<SpellingCase>
{
    public void Describe(SpellingCase subject, Evidence evidence)
    {
        var (sentence, start, end) = (subject.Sentence, subject.Edit.Start, subject.Edit.End);
        var before = sentence.IsChineseAt(start - 1) ? sentence.Folded[start - 1] : '*';
        var after = sentence.IsChineseAt(end) ? sentence.Folded[end] : '*';
        evidence.Add("meant-pairs", sentence.CountNearby([before, subject.Meant[0]]) + sentence.CountNearby([subject.Meant[^1], after]));
        evidence.Add("written-pair-before", Math.Min(sentence.CountNearby([before, sentence.Folded[start]]), 3));
        evidence.Add("written-pair-after", Math.Min(sentence.CountNearby([sentence.Folded[end - 1], after]), 3));
    }
}
