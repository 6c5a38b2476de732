using System.Numerics.Tensors;
using Zhupi.Checking.Analysing;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Parts.Neural;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Parts.Encoder;

/// <summary>
/// A pretrained transformer, tuned to say what a marker would mark and write instead. training/trainer/encoder.py computes the same.
/// </summary>
internal sealed class TextEncoder : IModelPart<TextEncoder>
{
    public const string FileName = "encoder.bin";

    private readonly PieceTokenizer tokenizer;
    private readonly Transformer transformer;
    private readonly CharacterHead characters;
    private readonly EncoderSpanHead spans;
    private readonly RepairHead repairs;

    private TextEncoder(ModelFolder model)
    {
        var file = model.Map(FileName);
        var vocabulary = new Vocabulary(file);
        (tokenizer, transformer) = (new PieceTokenizer(file), new Transformer(file, model));
        (characters, spans) = (new CharacterHead(file, vocabulary), new EncoderSpanHead(file));
        repairs = new RepairHead(file, vocabulary, model.Part<CharacterTable>());
    }

    public static TextEncoder Open(ModelFolder folder) => new(folder);

    /// <summary>Reads some <see cref="Passages"/>, each by itself.</summary>
    public EncodedPassage[] Encode(IReadOnlyList<IReadOnlyList<AnalysedSentence>> passages)
    {
        var folded = passages.Select(sentences => string.Concat(sentences.Select(sentence => sentence.Folded))).ToArray();
        var pieces = Array.ConvertAll(folded, tokenizer.Encode);
        return [.. transformer.Run(Array.ConvertAll(pieces, own => own.Ids)).Select((pieceStates, index) =>
        {
            var (sentences, own) = (passages[index], pieces[index]);
            var states = characters.Run(sentences, own, pieceStates.Last);
            SumStates(sentences, own, pieceStates.Inner, states);
            pieceStates.Inner.Dispose();
            return new EncodedPassage(folded[index], repairs, own, pieceStates.Last, states, spans.Score(states, sentences[0].Script));
        })];
    }

    private static void SumStates(IEnumerable<AnalysedSentence> sentences, Pieces pieces, Rows innerStates, Rows characterStates)
    {
        var at = 0;
        foreach (var sentence in sentences)
        {
            sentence.EncoderStates = new float[innerStates.Width + characterStates.Width];
            Span<float> inner = sentence.EncoderStates.AsSpan(..innerStates.Width), own = sentence.EncoderStates.AsSpan(innerStates.Width);
            for (var end = at + sentence.Length; at < end; at++)
            {
                TensorPrimitives.Add(inner, innerStates[pieces.Owners[at]], inner);
                TensorPrimitives.Add(own, characterStates[at], own);
            }
        }
    }
}
