using Zhupi.Checking.Analysing;
using Zhupi.Checking.Parts.Ngrams;
using Zhupi.Checking.Proposing.Grammar;

namespace Zhupi.Checking.Scoring.Corrections;

/// <summary>One correction of a suspected grammar error, before the ranker.</summary>
internal record CorrectionCase(SentenceReading Reading, Suspect Suspect, Correction Correction) : IFluencyCase
{
    public AnalysedSentence Sentence => Reading.Sentence;

    public Edit Error => Suspect.Error;

    /// <summary>The folded text that the correction replaces.</summary>
    public ReadOnlySpan<char> Original => Sentence.Folded.AsSpan(Error.Start..Error.End);

    public Fluency Written => Suspect.Written;

    public Fluency Changed => Correction.Fluency;
}
