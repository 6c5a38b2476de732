using System.Text.Json;
using Zhupi.Checking.Parts.Encoder;

namespace Zhupi.Training.Encoder;

/// <summary>The shape of an encoder, as trainer/encoder_checkpoint.py reads it.</summary>
/// <param name="Heads">Each layer's attention heads.</param>
/// <param name="Inners">Each layer's inner units.</param>
internal sealed record EncoderSizes(int Places, int Width, int[] Heads, int[] Inners)
{
    public bool IsPruned() => Heads.Any(heads => heads * Attention.HeadWidth < Width) || Inners.Distinct().Count() > 1;

    public void Write(string path) => File.WriteAllText(path, JsonSerializer.Serialize(this, JsonSerializerOptions.Web));
}
