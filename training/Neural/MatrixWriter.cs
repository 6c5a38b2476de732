using System.Numerics.Tensors;
using Zhupi.Checking.Parts.Neural;
using Zhupi.Training.Storage;

namespace Zhupi.Training.Neural;

internal static class MatrixWriter
{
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
