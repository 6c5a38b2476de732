using Zhupi.Checking.Analysing;

namespace Zhupi.Checking.Rules.Patterns;

/// <summary>One step of a <see cref="Pattern"/>: a choice of words, such as <c>很|&lt;adverb&gt;?</c>.</summary>
internal sealed record Term(WordClass[] Classes)
{
    public int Longest { get; } = Classes.Select(words => words.Longest).DefaultIfEmpty().Max();

    public bool HasTags { get; } = Classes.Any(words => words.Tags.Count > 0);

    /// <summary>Whether the start of a clause will do in place of a word.</summary>
    public bool TakesStart { get; init; }

    public bool TakesEnd { get; init; }

    public Term? Except { get; init; }

    public int Least { get; init; } = 1;

    public int Most { get; init; } = 1;

    /// <summary>Whether it must be absent. Such a term stands at an edge of its pattern and looks outwards.</summary>
    public bool IsForbidden { get; init; }

    /// <summary>Whether every match of its pattern has one of its phrases here, so that the pattern can be looked up by them.</summary>
    public bool CanAnchor => this is { Least: 1, Most: 1, HasTags: false, TakesStart: false, TakesEnd: false, IsForbidden: false };

    public IEnumerable<string> Phrases => Classes.SelectMany(words => words.Phrases).Distinct();

    public bool Accepts(AnalysedSentence sentence, int start, int end)
    {
        var word = sentence.WordAt(start);
        var isWord = HasTags && word.Start == start && word.End == end;
        foreach (var words in Classes)
        {
            if ((isWord && words.Covers(word)) || words.Lists(sentence.Folded.AsSpan(start..end)))
            {
                return Except?.Accepts(sentence, start, end) != true;
            }
        }

        return false;
    }

    public bool AcceptsEdge(AnalysedSentence sentence, int position) =>
        (TakesStart && (position == 0 || Passage.EndsAt(sentence.Folded[position - 1])))
        || (TakesEnd && (position == sentence.Length || Passage.EndsAt(sentence.Folded[position])));
}
