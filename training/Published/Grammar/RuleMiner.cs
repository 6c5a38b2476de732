using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Zhupi.Checking;
using Zhupi.Checking.Analysing;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Published.Grammar.Knged;
using Zhupi.Checking.Published.Grammar.Linear;
using Zhupi.Checking.Storage;
using Zhupi.Checking.Text;
using Zhupi.Training.Corpora;
using Zhupi.Training.Storage;

namespace Zhupi.Training.Published.Grammar;

/// <summary>Mines rules for redundant and missing words, as Chang, Sung and Hong (2015) do in their section 3.2.</summary>
/// <param name="leastFrequency">The paper's p.</param>
/// <param name="leastReliability">The paper's k.</param>
internal sealed class RuleMiner(CharacterTable characters, int leastFrequency, float leastReliability)
{
    // A pattern is taken to match this much correct text more than it was seen to, since it was picked from very many.
    private const float Doubt = 40;
    private const float LeastPrecision = 0.01f;

    public ModelFileWriter Mine(IEnumerable<MarkedSentence> marked)
    {
        var sentences = marked.Where(sentence => sentence.Coverage.HasFlag(Coverage.Grammar)).ToList();
        var candidates = sentences.SelectMany(sentence => sentence.Edits.SelectMany(edit => CandidatesOf(sentence.Sentence, edit)))
            .CountBy(candidate => candidate).Where(candidate => candidate.Value >= leastFrequency).ToList();
        var patterns = candidates.SelectMany(candidate => (Key[])[candidate.Key.Wrong, candidate.Key.Right]);
        var inCorrected = CountInCorrected(patterns, sentences);
        var words = candidates.Select(candidate => candidate.Key.Word).Distinct().Index()
            .ToDictionary(word => word.Item, word => word.Index);
        var rules =
            from candidate in candidates
            let falseAlarms = inCorrected[candidate.Key.Wrong.Value]
            let reliability = inCorrected[candidate.Key.Right.Value] / Math.Max(falseAlarms, 0.5f)
            let precision = candidate.Value / (candidate.Value + falseAlarms + Doubt)
            where reliability >= leastReliability && precision >= LeastPrecision
            group new MinedRule(candidate.Value, reliability, precision, words[candidate.Key.Word]) by candidate.Key.Wrong into rivals
            select KeyValuePair.Create(rivals.Key, rivals.MaxBy(rule => rule.Precision));
        return new ModelFileWriter().AddKeyTable(MinedRules.RulesSection, rules).AddStrings(MinedRules.WordsSection, words.Keys);
    }

    private static void Count(Dictionary<ulong, int> counts, ReadOnlySpan<Key> contexts, int centre)
    {
        foreach (var context in contexts)
        {
            ref var count = ref CollectionsMarshal.GetValueRefOrNullRef(counts, context.With(centre).Value);
            if (!Unsafe.IsNullRef(ref count))
            {
                count++;
            }
        }
    }

    private IEnumerable<(Key Wrong, Key Right, string Word)> CandidatesOf(AnalysedSentence sentence, Edit edit)
    {
        if (edit.Start == sentence.Length || !sentence.IsWordBoundary(edit.Start))
        {
            return [];
        }

        var (tokens, index) = (new Tokens(sentence.Words), sentence.WordIndexAt(edit.Start));
        var contexts = ContextPatterns.Fill(tokens, index, index + Math.Sign(edit.Length), new Key[ContextPatterns.Most]).ToArray();
        return edit switch
        {
            { Type: ErrorType.Redundant } when edit.End == sentence.Words[index].End =>
                from context in contexts
                from centre in (int[])[tokens.Text(index), tokens.Tag(index)]
                select (context.With(centre), context.With(ContextPatterns.Gap), ""),
            { Type: ErrorType.Missing, Replacement: [_, ..] fix } when Han.All(fix) && characters.Fold(fix, sentence.Script) is var word =>
                contexts.Select(context => (context.With(ContextPatterns.Gap), context.With(Tokens.IdOf(word)), word)),
            _ => [],
        };
    }

    private Dictionary<ulong, int> CountInCorrected(IEnumerable<Key> patterns, List<MarkedSentence> sentences)
    {
        var counts = patterns.Distinct().ToDictionary(pattern => pattern.Value, _ => 0);
        var corrected = sentences.Select(marked => marked.Marks.Count == 0 ? marked.Sentence
            : marked.Corrected() is { } text ? AnalysedSentence.Of(characters, text, marked.Sentence.Script)
            : null);
        Span<Key> buffer = stackalloc Key[ContextPatterns.Most];
        var distinct = corrected.OfType<AnalysedSentence>().DistinctBy(sentence => sentence.Folded);
        foreach (var tokens in distinct.Select(sentence => new Tokens(sentence.Words)))
        {
            for (var index = 0; index < tokens.Count; index++)
            {
                Count(counts, ContextPatterns.Fill(tokens, index, index, buffer), ContextPatterns.Gap);
                var contexts = ContextPatterns.Fill(tokens, index, index + 1, buffer);
                Count(counts, contexts, tokens.Text(index));
                Count(counts, contexts, tokens.Tag(index));
            }
        }

        return counts;
    }
}
