using Zhupi.Checking.Parts.Neural;
using Zhupi.Checking.Storage;
using Zhupi.Training.Neural;
using Zhupi.Training.Storage;

namespace Zhupi.Training.Lstm;

/// <summary>Turns the trainer's float32 arrays into the network's model file, and back.</summary>
internal static class NetworkPacker
{
    private static readonly string[] Recurrences = ["forwards", "backwards", "tagger_forwards", "tagger_backwards"];
    private static readonly string[] Layers =
    [
        "left", "right", "query", "tagger_states", "inside", "span_start", "span_end", "repair",
        .. Recurrences.Select(recurrence => recurrence + ".input"),
    ];

    private static readonly string[] Tables =
        ["symbols", "tagger_surprises", "tagger_shapes", "span_lengths", "span_styles", "span", "repair_types"];

    public static ModelFileWriter Pack(string folder)
    {
        float[] Read(string name) => RawArrays.Read(folder, name);

        var writer = new ModelFileWriter().AddArray<float>("span.biases", Read("span.bias"))
            .AddMatrix("fillers", Read("fillers.weight"), Read("filler_bias"));
        foreach (var name in Layers)
        {
            writer.AddMatrix(name, Read(name + ".weight"), Read(name + ".bias"));
        }

        foreach (var name in Recurrences)
        {
            writer.AddMatrix(name + ".memory", Read(name + ".memory"), new float[Read(name + ".input.bias").Length]);
        }

        return Tables.Aggregate(writer, (_, name) => writer.AddArray<float>(name, Read(name + ".weight")));
    }

    public static void Unpack(ModelFile file, string folder)
    {
        void WriteMatrix(string name, string weights, string? biases)
        {
            var matrix = new QuantisedMatrix(file, name);
            RawArrays.Write(folder, weights, matrix.ToRows());
            if (biases is not null)
            {
                RawArrays.Write(folder, biases, matrix.Biases);
            }
        }

        RawArrays.Write(folder, "span.bias", file.Array<float>("span.biases").Span);
        WriteMatrix("fillers", "fillers.weight", "filler_bias");
        Array.ForEach(Layers, name => WriteMatrix(name, name + ".weight", name + ".bias"));
        Array.ForEach(Recurrences, name => WriteMatrix(name + ".memory", name + ".memory", biases: null));
        Array.ForEach(Tables, name => RawArrays.Write(folder, name + ".weight", file.Array<float>(name).Span));
    }
}
