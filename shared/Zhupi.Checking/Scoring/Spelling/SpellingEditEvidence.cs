using Zhupi.Checking.Parts.Lexicon;

namespace Zhupi.Checking.Scoring.Spelling;

/// <summary>What the edit is and where it stands.</summary>
internal sealed class SpellingEditEvidence : IEvidenceSource<SpellingCase>
{
    public void Describe(SpellingCase subject, Evidence evidence)
    {
        var (sentence, edit) = (subject.Sentence, subject.Edit);
        evidence.Add("proposer", (int)subject.Candidate.Source);
        evidence.Add("word-length", sentence.WordAt(edit.Start).Text.Length);
        evidence.Add("starts-clause", !sentence.IsChineseAt(edit.Start - 1));
        evidence.Add("ends-clause", !sentence.IsChineseAt(edit.End));
        evidence.Add("final-particle", FinalParticles.At(sentence, edit.Start) == edit);
    }
}
