using Zhupi.Checking.Parts.Lstm;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Analysing;

/// <summary>Runs the networks over sentences.</summary>
internal sealed class SentenceReader(ModelFolder model)
{
    private const int BatchSize = 8;

    private readonly Tagger lstm = model.Part<Tagger>();

    /// <summary>Reads the sentences of one text, in any order. Each reading comes with its sentence's index.</summary>
    public IEnumerable<(int Index, SentenceReading Reading)> Read(IReadOnlyList<AnalysedSentence> sentences) =>
        sentences.Index().OrderBy(sentence => sentence.Item.Length).Chunk(BatchSize).SelectMany(batch => batch.Zip(
            lstm.Tag([.. batch.Select(sentence => sentence.Item)]),
            (sentence, tagged) => (sentence.Index, new SentenceReading(sentence.Item, tagged))));

    public SentenceReading Read(AnalysedSentence sentence) => Read([sentence]).Single().Reading;

    /// <summary>Reads a sentence again with some of its characters mended.</summary>
    public SentenceReading Reread(SentenceReading reading, string written)
    {
        var sentence = reading.Sentence.Respelt(written);
        return reading with { Sentence = sentence, Lstm = lstm.Tag(sentence) };
    }
}
