using System.Runtime.InteropServices;
using System.Text.Json;

namespace Zhupi.Training.Tests.Building;

/// <summary>Writes a Hugging Face folder of XLM-RoBERTa with random weights.</summary>
internal static class TinyXlmRoberta
{
    /// <summary>One more than a model file holds.</summary>
    public const int Depth = 5;

    private const int Width = 128;
    private const int Inner = 256;
    private const int Places = 200;

    /// <summary>Of all its layers' weights, in so many attention heads and inner units.</summary>
    public static double ShareOfWeights(int heads, int inners) =>
        ((4.0 * 64 * heads) + (2 * inners)) / (Depth * ((4 * Width) + (2 * Inner)));

    public static void Write(string folder)
    {
        string PathOf(string name) => Path.Combine(Directory.CreateDirectory(folder).FullName, name);
        var text = new TinyText(seed: 2);
        var words = Enumerable.Range(0, 100).SelectMany(_ => text.CorrectWords()).Select(TinyText.Simplify).ToList();
        List<string> pieces = ["<s>", "<pad>", "</s>", "<unk>", "▁", "Latin", .. words.Union(string.Concat(words).Select(one => $"{one}"))];
        File.WriteAllText(
            PathOf("tokenizer.json"),
            JsonSerializer.Serialize(new { model = new { unk_id = 3, vocab = pieces.Select(piece => (object[])[piece, -8]) } }));
        File.WriteAllText(PathOf("config.json"), JsonSerializer.Serialize(new
        {
            model_type = "xlm-roberta",
            hidden_size = Width,
            intermediate_size = Inner,
            num_attention_heads = 2,
            num_hidden_layers = Depth,
            pad_token_id = 1,
        }));
        WriteSafetensors(PathOf("model.safetensors"), Tensors(pieces.Count));
    }

    private static IEnumerable<(string Name, int[] Shape)> Tensors(int pieces) =>
    [
        ("roberta.embeddings.word_embeddings.weight", [pieces, Width]),
        ("roberta.embeddings.position_embeddings.weight", [Places, Width]),
        ("roberta.embeddings.token_type_embeddings.weight", [1, Width]),
        .. WithBias("roberta.embeddings.LayerNorm", Width),
        .. Enumerable.Range(0, Depth).SelectMany(layer => Layer($"roberta.encoder.layer.{layer}")),
        .. WithBias("lm_head.dense", Width, Width),
        .. WithBias("lm_head.layer_norm", Width),
    ];

    private static IEnumerable<(string, int[])> Layer(string name) =>
    [
        .. WithBias($"{name}.attention.self.query", Width, Width),
        .. WithBias($"{name}.attention.self.key", Width, Width),
        .. WithBias($"{name}.attention.self.value", Width, Width),
        .. WithBias($"{name}.attention.output.dense", Width, Width),
        .. WithBias($"{name}.attention.output.LayerNorm", Width),
        .. WithBias($"{name}.intermediate.dense", Inner, Width),
        .. WithBias($"{name}.output.dense", Width, Inner),
        .. WithBias($"{name}.output.LayerNorm", Width),
    ];

    private static (string, int[])[] WithBias(string name, params int[] shape) => [($"{name}.weight", shape), ($"{name}.bias", shape[..1])];

    // The weights are large enough for every layer to show in the outputs.
    private static void WriteSafetensors(string path, IEnumerable<(string Name, int[] Shape)> tensors)
    {
        var (random, values, header) = (new Random(1), new List<float>(), new Dictionary<string, object>());
        foreach (var (name, shape) in tensors)
        {
            var (start, mean) = (values.Count, shape.Length == 1 && name.EndsWith(".weight", StringComparison.Ordinal) ? 1 : 0);
            values.AddRange(Enumerable.Range(0, shape.Aggregate((a, b) => a * b)).Select(_ => mean + ((random.NextSingle() - 0.5f) / 3)));
            header[name] = new { dtype = "F32", shape, data_offsets = new[] { start * sizeof(float), values.Count * sizeof(float) } };
        }

        // The format pads its header with spaces, which aligns the numbers.
        var json = JsonSerializer.Serialize(header);
        var padded = json.PadRight((json.Length + 7) / 8 * 8);
        using var file = new BinaryWriter(File.Create(path));
        file.Write((long)padded.Length);
        file.Write(padded.AsSpan());
        file.Write(MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(values)));
    }
}
