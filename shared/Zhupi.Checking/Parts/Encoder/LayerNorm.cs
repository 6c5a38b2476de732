using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Zhupi.Checking.Parts.Neural;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Parts.Encoder;

internal sealed class LayerNorm(ModelFile file, string name)
{
    private const float Epsilon = 1e-5f;

    private readonly MappedArray<float> gains = file.Array<float>(name + ".weight");
    private readonly MappedArray<float> biases = file.Array<float>(name + ".bias");

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Apply(Span<float> row)
    {
        var (total, squares) = (Vector256<float>.Zero, Vector256<float>.Zero);
        foreach (var vector in row.AsVectors())
        {
            total += vector;
        }

        var mean = Vector256.Create(VectorMath.Sum(total) / row.Length);
        foreach (ref var vector in row.AsVectors())
        {
            vector -= mean;
            squares += vector * vector;
        }

        var scale = 1 / MathF.Sqrt((VectorMath.Sum(squares) / row.Length) + Epsilon);
        var vectors = row.AsVectors();
        ReadOnlySpan<Vector256<float>> gain = gains.Span.AsVectors(), bias = biases.Span.AsVectors();
        for (var at = 0; at < vectors.Length; at++)
        {
            vectors[at] = (vectors[at] * scale * gain[at]) + bias[at];
        }
    }

    public void Apply(Rows rows)
    {
        for (var row = 0; row < rows.Count; row++)
        {
            Apply(rows[row]);
        }
    }
}
