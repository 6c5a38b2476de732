using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Zhupi.Checking.Parts.Neural;
using Zhupi.Checking.Storage;
using Zhupi.Checking.Text;

namespace Zhupi.Checking.Parts.Lstm;

/// <summary>The tagger's last layers: the log-odds that each character lies in an error, and that each span is exactly one.</summary>
internal sealed class SpanHead(ModelFile file)
{
    private readonly QuantisedMatrix inside = new(file, "inside");
    private readonly QuantisedMatrix starts = new(file, "span_start");
    private readonly QuantisedMatrix ends = new(file, "span_end");
    private readonly MappedArray<float> lengths = file.Array<float>("span_lengths");
    private readonly MappedArray<float> styles = file.Array<float>("span_styles");
    private readonly MappedArray<float> weights = file.Array<float>("span");
    private readonly MappedArray<float> biases = file.Array<float>("span.biases");

    /// <summary>The markers of the two scripts' corpora had different habits; style 0 is that of injected errors.</summary>
    public static int StyleOf(Script script) => 1 + (int)script;

    /// <summary>A row a position: the odds of each type for the character, then for the spans of each length that start there.</summary>
    public Rows Score(Rows tagged, Script script)
    {
        using Rows insides = tagged.Through(inside), opening = tagged.Through(starts), closing = tagged.Through(ends);
        var width = opening.Width;
        var odds = new Rows(tagged.Count, (1 + Tagger.LongestSpan) * Tagger.Types);
        for (var at = 0; at < tagged.Count; at++)
        {
            insides[at][..Tagger.Types].CopyTo(odds[at]);
            TensorPrimitives.Add(opening[at], styles.Span.Slice(StyleOf(script) * width, width), opening[at]);
            for (var extra = 0; extra < Math.Min(Tagger.LongestSpan, tagged.Count - at); extra++)
            {
                ScoreSpan(
                    Vectors(opening[at]), Vectors(closing[at + extra]), Vectors(lengths.Span[(extra * width)..]),
                    odds[at][((1 + extra) * Tagger.Types)..]);
            }
        }

        return odds;
    }

    private static ReadOnlySpan<Vector256<float>> Vectors(ReadOnlySpan<float> values) =>
        MemoryMarshal.Cast<float, Vector256<float>>(values);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ScoreSpan(
        ReadOnlySpan<Vector256<float>> opening, ReadOnlySpan<Vector256<float>> closing, ReadOnlySpan<Vector256<float>> length,
        Span<float> odds)
    {
        var rows = Vectors(weights.Span);
        Span<Vector256<float>> hidden = stackalloc Vector256<float>[opening.Length];
        for (var at = 0; at < opening.Length; at++)
        {
            hidden[at] = Vector256.MaxNative(opening[at] + closing[at] + length[at], Vector256<float>.Zero);
        }

        for (var type = 0; type < Tagger.Types; type++)
        {
            var total = Vector256<float>.Zero;
            for (var at = 0; at < opening.Length; at++)
            {
                total += hidden[at] * rows[(type * opening.Length) + at];
            }

            odds[type] = Vector256.Sum(total) + biases[type];
        }
    }
}
