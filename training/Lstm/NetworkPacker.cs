using System.Numerics.Tensors;
using System.Runtime.InteropServices;
using Zhupi.Checking.Parts.Neural;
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
        float[] Read(string name) => MemoryMarshal.Cast<byte, float>(File.ReadAllBytes(Path.Combine(folder, name + ".f32"))).ToArray();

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

    /// <summary>Writes what <see cref="QuantisedMatrix"/> reads, from a row of weights and a bias for each output.</summary>
    public static ModelFileWriter AddMatrix(this ModelFileWriter writer, string name, float[] rows, float[] biases)
    {
        var inputs = rows.Length / biases.Length;
        var outputs = (biases.Length + QuantisedMatrix.Block - 1) / QuantisedMatrix.Block * QuantisedMatrix.Block;
        var (weights, scales, sums) = (new sbyte[outputs * inputs], new float[outputs], new int[outputs]);
        for (var output = 0; output < biases.Length; output++)
        {
            var row = rows.AsSpan(output * inputs, inputs);
            scales[output] = Math.Max(Math.Abs(TensorPrimitives.MaxMagnitude<float>(row)), 1e-9f) / QuantisedMatrix.LargestWeight;
            for (var input = 0; input < inputs; input++)
            {
                sums[output] += weights[QuantisedMatrix.IndexOf(output, input, inputs)] = (sbyte)MathF.Round(row[input] / scales[output]);
            }
        }

        return writer.AddArray<sbyte>(name + ".weights", weights).AddArray<float>(name + ".scales", scales)
            .AddArray<int>(name + ".sums", sums)
            .AddArray<float>(name + ".biases", [.. biases, .. new float[outputs - biases.Length]]);
    }
}
