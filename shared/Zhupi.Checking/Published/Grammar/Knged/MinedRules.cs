using Zhupi.Checking.Analysing;
using Zhupi.Checking.Published.Grammar.Linear;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Published.Grammar.Knged;

/// <summary>What the marked text says of a pattern.</summary>
/// <param name="Frequency">How many marked errors it matches.</param>
/// <param name="Reliability">In corrected text, how often the corrected pattern occurs for each time that this one does.</param>
/// <param name="Precision">The share of its matches that are this error, shrunk towards 0 where they are few.</param>
/// <param name="Word">For a missing word, its index in the list of them.</param>
internal readonly record struct MinedRule(int Frequency, float Reliability, float Precision, int Word);

/// <param name="Edit">Its replacement is folded.</param>
/// <param name="Best">The most precise of the rules that match the place.</param>
/// <param name="Rules">How many do.</param>
internal readonly record struct MinedMatch(Edit Edit, MinedRule Best, int Rules);

/// <summary>The rules for redundant and missing words that were mined from the marked text.</summary>
internal sealed class MinedRules(ModelFile file) : IModelPart<MinedRules>
{
    public const string FileName = "mined-rules.bin";
    public const string RulesSection = "rules";
    public const string WordsSection = "missing-words";

    private readonly KeyTable<MinedRule> rules = new(file, RulesSection);
    private readonly string[] missingWords = file.Strings(WordsSection);

    public static MinedRules Open(ModelFolder folder) => new(folder.Map(FileName));

    /// <summary>At most one match for each word and for the gap before it, in the order of the text.</summary>
    public List<MinedMatch> Match(AnalysedSentence sentence)
    {
        var (tokens, matches) = (new Tokens(sentence.Words), new List<MinedMatch>());
        Span<Key> buffer = stackalloc Key[ContextPatterns.Most];
        for (var index = 0; index < tokens.Count; index++)
        {
            var word = sentence.Words[index];
            if (Best(ContextPatterns.Fill(tokens, index, index, buffer), [ContextPatterns.Gap]) is (var missing, > 0 and var gapRules))
            {
                var insertion = new Edit(ErrorType.Missing, word.Start, word.Start, missingWords[missing.Word]);
                matches.Add(new MinedMatch(insertion, missing, gapRules));
            }

            var contexts = ContextPatterns.Fill(tokens, index, index + 1, buffer);
            if (Best(contexts, [tokens.Text(index), tokens.Tag(index)]) is (var surplus, > 0 and var count))
            {
                matches.Add(new MinedMatch(new Edit(ErrorType.Redundant, word.Start, word.End, ""), surplus, count));
            }
        }

        return matches;
    }

    private (MinedRule Best, int Rules) Best(ReadOnlySpan<Key> contexts, ReadOnlySpan<int> centres)
    {
        var (best, count) = (default(MinedRule), 0);
        foreach (var context in contexts)
        {
            foreach (var centre in centres)
            {
                if (rules.TryGet(context.With(centre), out var rule))
                {
                    (best, count) = (rule.Precision > best.Precision ? rule : best, count + 1);
                }
            }
        }

        return (best, count);
    }
}
