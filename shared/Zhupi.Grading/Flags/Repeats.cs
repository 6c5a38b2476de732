using System.Text;
using Zhupi.Checking.Text;

namespace Zhupi.Grading.Flags;

/// <summary>The passages in which a text says again, word for word or nearly, what it has said before.</summary>
internal sealed class Repeats
{
    // A shorter stretch inside a clause is a term that the subject calls for.
    private const int ShortestPassage = 16;
    private const int ShortestClause = 6;
    private const int LongestStub = 4;

    private readonly ChineseText text;
    private readonly List<Match> matches;

    public Repeats(ChineseText text)
    {
        this.text = text;
        matches = new PassageFinder(text).FindIn(text, ShortestClause)
            .FindAll(match => match.Length >= ShortestPassage || (text.BreaksAt(match.Start) && text.BreaksAt(match.End)));
    }

    public int Characters => matches.Sum(match => match.Length);

    /// <summary>The text's Chinese characters, with what is repeated counted once.</summary>
    public int CharactersOnce => text.Length - Characters;

    public double Share => (double)Characters / Math.Max(text.Length, 1);

    public IEnumerable<TextSpan> Spans => matches.Select(match => text.SpanOf(match.Start, match.End));

    /// <summary>The text as it was written, without the repeats and the punctuation that ends them.</summary>
    public string Remove()
    {
        var (kept, from) = (new StringBuilder(), 0);
        foreach (var match in matches)
        {
            var start = OffsetOf(WithStub(match.Start, -1));
            kept.Append(start > from ? text.Source.AsSpan(from..start) : []);
            from = OffsetOf(WithStub(match.End, 1));
        }

        return kept.Append(text.Source.AsSpan(from)).ToString();
    }

    // A change near the edge of a repeated clause leaves a stub, which is no new text either.
    private int WithStub(int edge, int step) =>
        Enumerable.Range(0, LongestStub + 1).Select(distance => edge + (distance * step))
            .TakeWhile(position => position > 0).FirstOrDefault(text.BreaksAt, edge);

    private int OffsetOf(int position) => position < text.Length ? text.SpanOf(position, position + 1).Offset : text.Source.Length;
}
