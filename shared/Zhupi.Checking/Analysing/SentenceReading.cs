using Zhupi.Checking.Parts.Encoder;
using Zhupi.Checking.Parts.Lstm;
using Zhupi.Checking.Parts.Ngrams;

namespace Zhupi.Checking.Analysing;

/// <summary>A sentence with what the networks make of it: all that proposers and sources of evidence are given.</summary>
/// <param name="Encoder">Null if the model has none, or the check is fast.</param>
internal sealed record SentenceReading(AnalysedSentence Sentence, LstmReading Lstm, EncoderReading? Encoder) : IDisposable
{
    /// <summary>As <see cref="LanguageModels.NativenessOf"/> gives it. Only the joiners ask, so it is 0 without the encoder.</summary>
    public float Nativeness { get; init; }

    public void Dispose() => Lstm.Dispose();
}
