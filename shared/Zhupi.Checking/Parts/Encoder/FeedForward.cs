using System.Numerics.Tensors;
using Zhupi.Checking.Parts.Neural;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Parts.Encoder;

/// <summary>Two linear layers with a GELU between them.</summary>
internal sealed class FeedForward(ModelFile file, string name)
{
    private readonly QuantisedMatrix expand = new(file, name + ".expand");
    private readonly QuantisedMatrix contract = new(file, name + ".contract");

    public void AddTo(Rows states, Rows inputs)
    {
        using var hidden = inputs.Through(expand);
        VectorMath.Gelu(hidden.All);
        using var change = hidden.Through(contract);
        TensorPrimitives.Add(states.All, change.All, states.All);
    }
}
