using Zhupi.Checking.Parts.Ngrams;

namespace Zhupi.Checking.Scoring;

/// <summary>A candidate for which the n-gram models have read both the text as written and as changed.</summary>
internal interface IFluencyCase
{
    Fluency Written { get; }

    Fluency Changed { get; }
}

/// <summary>How much better the text reads with a change, by each n-gram model.</summary>
internal sealed class FluencyEvidence : IEvidenceSource<IFluencyCase>
{
    public void Describe(IFluencyCase subject, Evidence evidence)
    {
        var (written, changed) = (subject.Written, subject.Changed);
        evidence.Add("native-characters.gain", changed.Native.LogProbability - written.Native.LogProbability);
        evidence.Add("native-characters.matched-gain", changed.Native.Matched - written.Native.Matched);
        evidence.Add("native-characters.changed", changed.Native.LogProbability);
        evidence.Add("native-characters.written", written.Native.LogProbability);
        evidence.Add("learner-characters.gain", changed.Learner.LogProbability - written.Learner.LogProbability);
        evidence.Add("learner-characters.matched-gain", changed.Learner.Matched - written.Learner.Matched);
        evidence.Add("learner-characters.matched-written", written.Learner.Matched);
        evidence.Add("native-words.trigram-gain", changed.Words.Trigram - written.Words.Trigram);
        evidence.Add("native-words.unigram-gain", changed.Words.Unigram - written.Words.Unigram);
        evidence.Add("native-words.more-words", changed.Words.Words - written.Words.Words);
        evidence.Add("native-words.changed-length", changed.Words.FocusLength);
        evidence.Add("native-words.written-length", written.Words.FocusLength);
        evidence.Add("mean-gain", changed.GainOver(written));
    }
}
