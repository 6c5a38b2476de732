using Zhupi.Checking.Parts.Lstm;

namespace Zhupi.Checking.Analysing;

/// <summary>A sentence with what the networks make of it: all that proposers and sources of evidence are given.</summary>
internal sealed record SentenceReading(AnalysedSentence Sentence, LstmReading Lstm) : IDisposable
{
    public void Dispose() => Lstm.Dispose();
}
