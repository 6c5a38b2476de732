using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Published.Grammar.Linear;

/// <summary>Scores up to eight classes at once, a lane each: every feature has a signed byte of weight for each lane.</summary>
internal sealed class LinearModel(ModelFile file, string name)
{
    private readonly KeyTable<long> weights = new(file, name);
    private readonly float step = file.Array<float>(name + ".step")[0];

    /// <param name="features">No more than 256, so that the sums fit 16 bits.</param>
    public Vector256<float> Score(List<Key> features)
    {
        var sum = Vector128<short>.Zero;
        foreach (var feature in CollectionsMarshal.AsSpan(features))
        {
            sum += Vector128.WidenLower(Vector128.CreateScalar(weights[feature]).AsSByte());
        }

        return Vector256.ConvertToSingle(Vector256.WidenLower(sum.ToVector256())) * step;
    }
}
