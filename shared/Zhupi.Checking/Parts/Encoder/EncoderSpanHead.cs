using System.Numerics.Tensors;
using Zhupi.Checking.Parts.Neural;
using Zhupi.Checking.Storage;
using Zhupi.Checking.Text;

namespace Zhupi.Checking.Parts.Encoder;

/// <summary>The log-odds that each character lies in an error, and that each span is exactly one.</summary>
internal sealed class EncoderSpanHead(ModelFile file)
{
    public const int LongestSpan = 12;

    private readonly QuantisedMatrix inside = new(file, "inside");
    private readonly QuantisedMatrix parts = new(file, "span_parts");
    private readonly MappedArray<float> lengths = file.Array<float>("span_lengths.weight");
    private readonly MappedArray<float> styles = file.Array<float>("span_styles.weight");
    private readonly MappedArray<float> weights = file.Array<float>("span.weight");
    private readonly MappedArray<float> biases = file.Array<float>("span.bias");

    /// <summary>A span is judged from its first and last characters, their mean over the span, its length and the markers' style.</summary>
    public OddsTable Score(Rows characters, Script script)
    {
        using Rows insides = characters.Through(inside), projected = characters.Through(parts);
        var width = projected.Width / 3;
        var odds = new OddsTable(characters.Count, LongestSpan);
        Span<float> total = stackalloc float[width];
        Span<float> closing = stackalloc float[width];
        for (var at = 0; at < characters.Count; at++)
        {
            insides[at][..OddsTable.Types].CopyTo(odds.Inside(at));
            var opening = projected[at][..width];
            styles.AddRow(MarkingStyle.Of(script), opening);
            total.Clear();
            for (var extra = 0; extra < Math.Min(LongestSpan, characters.Count - at); extra++)
            {
                TensorPrimitives.Add(total, projected[at + extra][(2 * width)..], total);
                TensorPrimitives.MultiplyAdd(total, 1f / (extra + 1), projected[at + extra].Slice(width, width), closing);
                OddsTable.ScoreSpan(opening, closing, lengths.Span[(extra * width)..], weights.Span, biases.Span, odds.Span(at, extra + 1));
            }
        }

        return odds;
    }
}
