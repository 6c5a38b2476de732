using Zhupi.Checking.Parts.Ngrams;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Scoring.Grammar;

/// <summary>What the n-gram models say of all the corrections that were tried, and of the written word.</summary>
internal sealed class GrammarNgramEvidence(ModelFolder model) : IEvidenceSource<GrammarCase>
{
    private readonly WordModel words = model.Part<WordModel>();

    public void Describe(GrammarCase subject, Evidence evidence)
    {
        var gains = subject.Suspect.Corrections.ConvertAll(tried => tried.Fluency.GainOver(subject.Written));
        evidence.Add("best-gain-tried", gains.Max());
        evidence.Add("mean-gain-tried", gains.Average());
        evidence.Add("native-words.written-frequency", words.LogFrequency(subject.Original) ?? NgramModel.UnknownScore);
    }
}
