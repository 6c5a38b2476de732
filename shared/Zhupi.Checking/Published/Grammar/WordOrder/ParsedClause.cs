using Zhupi.Checking.Analysing;
using Zhupi.Checking.Published.Grammar.Linear;
using Zhupi.Checking.Rules;
using Zhupi.Checking.Storage;
using Zhupi.Checking.Text;

namespace Zhupi.Checking.Published.Grammar.WordOrder;

/// <summary>Two adjacent runs of a clause's words that change places: from First up to Pivot, and from Pivot up to End.</summary>
internal readonly record struct Move(int First, int Pivot, int End);

/// <summary>A clause with what judging its order needs. Indexes count its own words.</summary>
internal sealed class ParsedClause
{
    private const int LongestRun = 6;
    private const int LongestMove = 8;

    private readonly WordPairs pairs;
    private readonly float[] logFrequencies;

    // Worked out when first needed, NaN until then; by two indexes that count from the pause before the clause.
    private readonly float[] pmis;

    public ParsedClause(ModelFolder model, AnalysedSentence sentence, Clause clause)
    {
        var start = new Word(0, "，", Word.PunctuationTag);
        var end = clause.End < sentence.Words.Length ? sentence.Words[clause.End] : start;
        (Sentence, Padded, pairs) = (sentence, [start, .. clause.WordsIn(sentence), end], model.Part<WordPairs>());
        Tokens = new Tokens(clause.WordsIn(sentence));
        Arcs = model.Part<DependencyParser>().Parse(Tokens);
        logFrequencies = Array.ConvertAll(Padded, word => pairs.LogFrequency(word.Text));
        pmis = new float[Padded.Length * Padded.Length];
        Array.Fill(pmis, float.NaN);
    }

    public AnalysedSentence Sentence { get; }

    public Tokens Tokens { get; }

    public Arc[] Arcs { get; }

    private Word[] Padded { get; }

    /// <summary>The PMI of two words if one followed the other. The indexes just beyond the clause stand for its pauses.</summary>
    public float Pmi(int first, int second)
    {
        ref var pmi = ref pmis[((first + 1) * Padded.Length) + second + 1];
        return pmi = float.IsNaN(pmi)
            ? pairs.Pmi(Padded[first + 1].Text, Padded[second + 1].Text, logFrequencies[first + 1] + logFrequencies[second + 1])
            : pmi;
    }

    /// <summary>The relation of a run of words to the rest, if it is a phrase: if just one of them depends on a word outside it.</summary>
    public Relation? PhraseOf(int first, int end)
    {
        var (relation, exits) = (Relation.Other, 0);
        foreach (var arc in Arcs.AsSpan(first..end))
        {
            (relation, exits) = arc.Head < first || arc.Head >= end ? (arc.Relation, exits + 1) : (relation, exits);
        }

        return exits == 1 ? relation : null;
    }

    /// <summary>Every move of a phrase over the words beside it.</summary>
    public IEnumerable<Move> Moves()
    {
        for (var pivot = 1; pivot < Tokens.Count; pivot++)
        {
            for (var first = pivot - 1; first >= Math.Max(pivot - LongestRun, 0) && IsMovable(first); first--)
            {
                var isPhrase = PhraseOf(first, pivot) is not null;
                var last = Math.Min(Math.Min(pivot + LongestRun, first + LongestMove), Tokens.Count);
                for (var end = pivot + 1; end <= last && IsMovable(end - 1); end++)
                {
                    if (isPhrase || PhraseOf(pivot, end) is not null)
                    {
                        yield return new Move(first, pivot, end);
                    }
                }
            }
        }
    }

    /// <param name="text">The sentence's written or folded text, from which the replacement is made.</param>
    public Edit EditOf(Move move, string text)
    {
        var (start, pivot, end) = (Padded[move.First + 1].Start, Padded[move.Pivot + 1].Start, Padded[move.End].End);
        return new Edit(ErrorType.Order, start, end, string.Concat(text.AsSpan(pivot..end), text.AsSpan(start..pivot)));
    }

    // A suggestion could not give back the spaces between Latin words, or a character outside the basic plane.
    private bool IsMovable(int index) => Han.Is(Padded[index + 1].Text[0]) || Padded[index + 1].Text[0] == Folding.Digit;
}
