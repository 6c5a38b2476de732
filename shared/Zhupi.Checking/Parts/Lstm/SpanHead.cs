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

    public OddsTable Score(Rows tagged, Script script)
    {
        using Rows insides = tagged.Through(inside), opening = tagged.Through(starts), closing = tagged.Through(ends);
        var odds = new OddsTable(tagged.Count, Tagger.LongestSpan);
        for (var at = 0; at < tagged.Count; at++)
        {
            insides[at][..OddsTable.Types].CopyTo(odds.Inside(at));
            styles.AddRow(MarkingStyle.Of(script), opening[at]);
            for (var extra = 0; extra < Math.Min(Tagger.LongestSpan, tagged.Count - at); extra++)
            {
                var length = lengths.Span[(extra * opening.Width)..];
                OddsTable.ScoreSpan(opening[at], closing[at + extra], length, weights.Span, biases.Span, odds.Span(at, extra + 1));
            }
        }

        return odds;
    }
}
