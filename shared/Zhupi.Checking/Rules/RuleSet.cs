using Zhupi.Checking.Analysing;
using Zhupi.Checking.Parts.Ngrams;
using Zhupi.Checking.Rules.Patterns;
using Zhupi.Checking.Storage;
using Zhupi.Checking.Text;

namespace Zhupi.Checking.Rules;

/// <summary>Written rules, each pattern indexed by its rarest words, so that a sentence tries only the few that could match it.</summary>
internal sealed class RuleSet
{
    private readonly PhraseIndex<(WrittenRule Rule, Pattern Pattern, int Term)> anchors;
    private readonly ScriptConverter converter;

    public RuleSet(IReadOnlyList<WrittenRule> rules, ModelFolder model)
    {
        var words = model.Part<WordModel>();
        var frequencies = new Dictionary<WordClass, double>();
        Rules = rules;
        converter = model.Part<ScriptConverter>();
        anchors = new(
            from rule in rules
            from pattern in rule.Patterns
            let anchor = pattern.Terms.Index().Where(term => term.Item.CanAnchor).MinBy(term => term.Item.Classes.Sum(Frequency))
            from phrase in anchor.Item.Phrases
            select (phrase, (rule, pattern, anchor.Index)));

        // Many patterns share the long lists.
        double Frequency(WordClass list) => frequencies.TryGetValue(list, out var known) ? known
            : frequencies[list] = list.Phrases.Sum(phrase => Math.Exp(words.LogFrequency(phrase) ?? NgramModel.UnknownScore));
    }

    public IReadOnlyList<WrittenRule> Rules { get; }

    /// <summary>Where the rules fire. Matches of different rules may overlap; those of one rule do not.</summary>
    public IReadOnlyList<RuleMatch> Match(AnalysedSentence sentence)
    {
        List<RuleMatch>? matches = null;
        Span<int> places = stackalloc int[PatternParser.MostTerms + 1];
        foreach (var (start, end, (rule, pattern, term)) in anchors.FindAll(sentence.Folded))
        {
            if (new PatternMatcher(pattern, sentence, places).MatchesAround(term, start, end))
            {
                Add(Mend(sentence, rule, pattern, [.. places]), sentence, matches ??= []);
            }
        }

        return matches ?? (IReadOnlyList<RuleMatch>)[];
    }

    private static void Add(RuleMatch match, AnalysedSentence sentence, List<RuleMatch> matches)
    {
        var (rule, edit, _) = match;
        if (edit.Replacement != sentence.Written[edit.Start..edit.End]
            && (edit.Length == 0) == (edit.Type == ErrorType.Missing)
            && !rule.Unless.Any(phrase => sentence.Folded.Contains(phrase, StringComparison.Ordinal))
            && !matches.Exists(other => other.Rule == rule && other.Edit.Overlaps(edit)))
        {
            matches.Add(match);
        }
    }

    private static string SourceOf(AnalysedSentence sentence, int start, int end)
    {
        var span = sentence.SpanOf(start, end);
        return VisibleText.Quote(sentence.Source.Substring(span.Offset, span.Length));
    }

    private RuleMatch Mend(AnalysedSentence sentence, WrittenRule rule, Pattern pattern, int[] places)
    {
        var (start, end) = (places[pattern.From], places[pattern.To]);
        var fixes = pattern.Fixes.Select(fix => converter.Convert(fix, rule.Script, sentence.Script))
            .Select(fix => pattern.Substitute(fix, places, (from, to) => SourceOf(sentence, from, to))).ToList();
        var swapsParticles = sentence.Folded[start..end] is "的" or "得" or "地" && fixes[0] is "的" or "得" or "地";
        return new RuleMatch(rule, new Edit(swapsParticles ? ErrorType.Spelling : pattern.Type, start, end, fixes[0]), fixes[1..]);
    }
}
