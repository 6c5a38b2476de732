using System.Globalization;
using Zhupi.Checking.Parts.Encoder;
using Zhupi.Checking.Parts.Neural;
using Zhupi.Checking.Storage;
using Zhupi.Training.Neural;
using Zhupi.Training.Storage;

namespace Zhupi.Training.Encoder;

/// <summary>Turns the trainer's float32 arrays into the encoder's model files, and back.</summary>
internal static class EncoderPacker
{
    private const string Embeddings = "transformer.pieces";
    private const string LayerPrefix = "transformer.layers.";
    private const string Means = ".input_means";

    public static void Pack(string weightsFolder, ModelFile vocabulary, Func<string, string> pathOf)
    {
        var arrays = Directory.GetFiles(weightsFolder).Select(path => Path.GetFileNameWithoutExtension(path)).Order(StringComparer.Ordinal)
            .ToHashSet();
        var depth = arrays.Select(LayerOf).Max() + 1 ?? 0;
        foreach (var names in arrays.GroupBy(
            name => LayerOf(name) is { } layer ? Transformer.FileNameOfLayer(layer) : TextEncoder.FileName))
        {
            var writer = names.Key == TextEncoder.FileName ? EncoderVocabulary.Copy(vocabulary).AddArray("depth", [depth]) : new();
            foreach (var name in names)
            {
                Add(writer, name, arrays, array => RawArrays.Read(weightsFolder, array));
            }

            writer.Save(pathOf(names.Key));
        }
    }

    public static void Unpack(ModelFolder model, string weightsFolder)
    {
        var head = model.Map(TextEncoder.FileName);
        var depth = head.Array<int>("depth")[0];
        var files = Enumerable.Range(0, depth).Select(Transformer.FileNameOfLayer).Distinct().Select(model.Map).Append(head).ToList();
        foreach (var (file, name) in files.SelectMany(file => file.Sections, (file, name) => (file, name)))
        {
            var stem = Path.GetFileNameWithoutExtension(name);
            if (name.EndsWith(".weights", StringComparison.Ordinal))
            {
                var matrix = new QuantisedMatrix(file, stem);
                RawArrays.Write(weightsFolder, stem + ".weight", matrix.ToRows());
                RawArrays.Write(weightsFolder, stem + ".bias", matrix.Biases);
            }
            else if (Path.GetExtension(name) is ".weight" or ".bias" or Means or ".input_factors" || name == "likeness_bonuses")
            {
                RawArrays.Write(weightsFolder, name, file.Array<float>(name).Span);
            }
        }

        var (bytes, scales) = (head.Array<sbyte>(Embeddings + ".bytes").Span.ToArray(), head.Array<float>(Embeddings + ".scales"));
        var width = bytes.Length / scales.Length;
        RawArrays.Write(weightsFolder, Embeddings + ".weight", [.. bytes.Select((value, at) => value * scales[at / width])]);
    }

    public static EncoderSizes SizesOf(ModelFolder model)
    {
        var head = model.Map(TextEncoder.FileName);
        var width = head.Array<float>("transformer.norm.bias").Length;
        IEnumerable<int> InputsOf(string matrix) => Enumerable.Range(0, head.Array<int>("depth")[0])
            .Select(layer => new QuantisedMatrix(model.Map(Transformer.FileNameOfLayer(layer)), $"{LayerPrefix}{layer}.{matrix}").Inputs);
        return new EncoderSizes(
            head.Array<float>("transformer.places.weight").Length / width, width,
            [.. InputsOf("mix").Select(inputs => inputs / Attention.HeadWidth)], [.. InputsOf("contract")]);
    }

    private static int? LayerOf(string name) =>
        name.StartsWith(LayerPrefix, StringComparison.Ordinal) ? int.Parse(name.Split('.')[2], CultureInfo.InvariantCulture) : null;

    // The layers to be quantised are those for which the trainer has measured the inputs.
    private static void Add(ModelFileWriter writer, string name, HashSet<string> arrays, Func<string, float[]> read)
    {
        var stem = Path.GetFileNameWithoutExtension(name);
        switch (Path.GetExtension(name))
        {
            case ".weight" when stem == Embeddings:
                AddEmbeddings(writer, read(name), width: read("transformer.norm.bias").Length);
                break;
            case ".weight" when arrays.Contains(stem + Means):
                writer.AddMatrix(stem, read(name), read(stem + ".bias"));
                break;
            case ".bias" when arrays.Contains(stem + Means):
                break;
            default:
                writer.AddArray<float>(name, read(name));
                break;
        }
    }

    private static void AddEmbeddings(ModelFileWriter writer, float[] rows, int width)
    {
        float[] scales = [.. rows.Chunk(width).Select(row => Math.Max(row.Max(Math.Abs), 1e-9f) / sbyte.MaxValue)];
        writer.AddArray<float>(Embeddings + ".scales", scales)
            .AddArray<sbyte>(Embeddings + ".bytes", [.. rows.Select((value, at) => (sbyte)MathF.Round(value / scales[at / width]))]);
    }
}
