using Zhupi.Training.Neural;
using Zhupi.Training.Storage;

namespace Zhupi.Training.Lstm;

/// <summary>Turns the trainer's float32 arrays into the network's model file.</summary>
internal static class NetworkPacker
{
    private static readonly string[] Recurrences = ["forwards", "backwards", "tagger_forwards", "tagger_backwards"];
    private static readonly string[] Layers = ["left", "right", "query", "tagger_states", "inside", "span_start", "span_end", "repair"];
    private static readonly string[] Tables =
        ["symbols", "tagger_surprises", "tagger_shapes", "span_lengths", "span_styles", "span", "repair_types"];

    public static ModelFileWriter Pack(string folder)
    {
        float[] Read(string name) => RawArrays.Read(folder, name);

        var writer = new ModelFileWriter().AddArray<float>("span.biases", Read("span.bias"))
            .AddMatrix("fillers", Read("fillers.weight"), Read("filler_bias"));
        foreach (var name in Layers.Concat(Recurrences.Select(recurrence => recurrence + ".input")))
        {
            writer.AddMatrix(name, Read(name + ".weight"), Read(name + ".bias"));
        }

        foreach (var name in Recurrences)
        {
            writer.AddMatrix(name + ".memory", Read(name + ".memory"), new float[Read(name + ".input.bias").Length]);
        }

        return Tables.Aggregate(writer, (_, name) => writer.AddArray<float>(name, Read(name + ".weight")));
    }
}
