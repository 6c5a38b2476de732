using Zhupi.Checking.Analysing;
using Zhupi.Checking.Parts.Encoder;
using Zhupi.Checking.Parts.Neural;
using Zhupi.Checking.Storage;
using Zhupi.Training.Neural;

namespace Zhupi.Training.Encoder;

/// <summary>Writes examples as <see cref="ExampleWriter"/> does, and beside them their pieces.</summary>
internal sealed class EncoderExampleWriter(ModelFile vocabularyFile, string folder)
{
    private readonly Vocabulary vocabulary = new(vocabularyFile);
    private readonly PieceTokenizer tokenizer = new(vocabularyFile);

    public void Write(string name, IEnumerable<Example> examples)
    {
        var pathStem = Path.Combine(folder, name);
        using var characters = new ExampleWriter(pathStem, vocabulary);
        using var ids = new BinaryWriter(File.Create(pathStem + ".pieces"));
        using var owners = new BinaryWriter(File.Create(pathStem + ".owners"));
        foreach (var example in examples)
        {
            characters.Write(Segmenter.Cut(example.Text), example.Repairs, example.Style, example.Coverage, fold: 0);
            var pieces = tokenizer.Encode(example.Text);
            Array.ForEach(pieces.Ids, id => ExampleWriter.WriteRow(ids, id));
            foreach (var (position, owner) in pieces.Owners.Index())
            {
                ExampleWriter.WriteRow(owners, owner, pieces.PlaceInPiece(position));
            }
        }
    }
}
