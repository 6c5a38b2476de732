using Zhupi.Checking.Parts.Encoder;
using Zhupi.Checking.Parts.Lstm;
using Zhupi.Checking.Parts.Ngrams;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Analysing;

/// <summary>Runs the networks over sentences.</summary>
internal sealed class SentenceReader(ModelFolder model, bool usesEncoder)
{
    private const int SentencesAtOnce = 24;

    // Bounds the memory that a long text takes.
    private const int PassagesAtOnce = 8;

    private readonly Tagger lstm = model.Part<Tagger>();
    private readonly TextEncoder? encoder = usesEncoder ? model.Part<TextEncoder>() : null;

    /// <summary>
    /// Reads the sentences of one text, in any order. Each reading comes with its sentence's index, and holds until the next is asked for.
    /// </summary>
    public IEnumerable<(int Index, SentenceReading Reading)> Read(IReadOnlyList<AnalysedSentence> sentences) => encoder is null
        ? WithLstm(sentences.Select((sentence, index) => (index, sentence, (EncoderReading?)null)))
        : Passages.Group(sentences.Index(), sentence => sentence.Item.Folded).Chunk(PassagesAtOnce)
            .SelectMany(passages => WithBoth(encoder, passages));

    /// <summary>
    /// Reads a sentence again with some characters mended. The encoder has learned to read past them, and is too dear to ask twice.
    /// </summary>
    public SentenceReading Reread(SentenceReading reading, string written)
    {
        var sentence = reading.Sentence.Respelt(written);
        return reading with { Sentence = sentence, Lstm = lstm.Tag(sentence) };
    }

    private IEnumerable<(int, SentenceReading)> WithBoth(TextEncoder encoder, List<(int Index, AnalysedSentence Item)>[] passages)
    {
        var encoded = encoder.Encode(Array.ConvertAll(passages, passage => passage.ConvertAll(sentence => sentence.Item)));
        var sentences = passages.Zip(encoded).SelectMany(passage => passage.First.Select((sentence, place) => (
            sentence.Index, sentence.Item,
            (EncoderReading?)new EncoderReading(passage.Second, passage.First.Take(place).Sum(before => before.Item.Length)))));
        foreach (var (index, reading) in WithLstm(sentences))
        {
            yield return (index, reading with { Nativeness = model.Part<LanguageModels>().NativenessOf(reading.Sentence) });
        }

        Array.ForEach(encoded, passage => passage.Dispose());
    }

    // The LSTM is quicker with several sentences of about one length.
    private IEnumerable<(int, SentenceReading)> WithLstm(IEnumerable<(int Index, AnalysedSentence Sentence, EncoderReading? Encoder)> all)
    {
        foreach (var batch in all.OrderBy(one => one.Sentence.Length).Chunk(SentencesAtOnce))
        {
            foreach (var ((index, sentence, encoded), tagged) in batch.Zip(lstm.Tag([.. batch.Select(one => one.Sentence)])))
            {
                using var reading = new SentenceReading(sentence, tagged, encoded);
                yield return (index, reading);
            }
        }
    }
}
