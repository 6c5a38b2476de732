using System.Text.RegularExpressions;
using Zhupi.Checking.Analysing;

namespace Zhupi.Checking.Rules.Patterns;

/// <summary>Reads the notation of patterns, which docs/rules.md describes.</summary>
internal sealed partial class PatternParser(WordLists lists)
{
    public const int MostTerms = 24;

    private const int MostParts = 3;
    private const int MostRepeats = 6;
    private const string Forbidding = "not:";

    /// <exception cref="FormatException">The pattern has a mistake, which the message names.</exception>
    public Pattern Parse(string text)
    {
        var shape = Shape().Match(Notation.Normalise(text));
        if (!shape.Success)
        {
            throw new FormatException("it needs one pair of round brackets, with the change in it: (old => new) or (first / second)");
        }

        var (terms, cuts) = (ParseTerms(shape.Groups["before"].Value), new List<int>());
        foreach (var part in shape.Groups["parts"].Value.Split('/'))
        {
            cuts.Add(terms.Count);
            terms.AddRange(ParseTerms(part));
        }

        string[] fixes = shape.Groups["fix"].Success ? shape.Groups["fix"].Value.Replace(" ", "", StringComparison.Ordinal).Split('|')
            : cuts.Count == 2 ? ["$2$1"]
            : throw new FormatException("the brackets say no change: write (old => new), (old => ), ( => new) or (first / second)");
        var pattern = new Pattern([.. terms, .. ParseTerms(shape.Groups["after"].Value)], [.. cuts, terms.Count], fixes);
        return FindMistake(pattern) is { } mistake ? throw new FormatException(mistake) : pattern;
    }

    private static string? FindMistake(Pattern pattern)
    {
        var (terms, from, to) = (pattern.Terms, pattern.From, pattern.To);
        var (leading, trailing) = (terms[..from].TakeWhile(IsForbidden).Count(), terms[to..].Reverse().TakeWhile(IsForbidden).Count());
        return terms.Length > MostTerms ? $"it has more than {MostTerms} terms"
            : !terms.Any(term => term.CanAnchor) ? "it needs at least one term that is required and names actual words"
            : terms[leading..^trailing].Any(IsForbidden) ? $"{Forbidding} may stand only at the start or the end, outside the brackets"
            : pattern.PartCount > MostParts ? $"the brackets hold more than {MostParts} parts"
            : pattern.PartCount > 1 && pattern.Cuts.Distinct().Count() < pattern.Cuts.Length ? "the slash needs words on both sides"
            : from == to && pattern.Fixes.Contains("") ? "the brackets neither hold nor add a word"
            : pattern.Fixes.FirstOrDefault(IsMalformed) is { } wrong
                ? $"'{wrong}' is no correction: write words, with $1 and $2 for the parts before and after a slash"
            : null;

        static bool IsForbidden(Term term) => term.IsForbidden;

        bool IsMalformed(string fix) => pattern.Substitute(fix, new int[terms.Length + 1], (_, _) => " ").AsSpan().ContainsAny("$<>");
    }

    [GeneratedRegex(@"^(?<before>[^()/=]*)\((?<parts>[^()=]*)(=>(?<fix>[^()/=]*))?\)(?<after>[^()/=]*)$")]
    private static partial Regex Shape();

    // A hyphen starts the exceptions, unless it is in the name of a list.
    [GeneratedRegex("-(?![^<]*>)")]
    private static partial Regex ExceptionMark();

    private List<Term> ParseTerms(string text) => [.. Notation.Split(text).Select(ParseTerm)];

    private Term ParseTerm(string text)
    {
        if (text.StartsWith(Forbidding, StringComparison.Ordinal))
        {
            return ParseChoice(text[Forbidding.Length..]) with { IsForbidden = true };
        }

        return text[^1] switch
        {
            '?' => ParseChoice(text[..^1]) with { Least = 0 },
            '*' => ParseChoice(text[..^1]) with { Least = 0, Most = MostRepeats },
            '+' => ParseChoice(text[..^1]) with { Most = MostRepeats },
            _ => ParseChoice(text),
        };
    }

    private Term ParseChoice(string text)
    {
        if (ExceptionMark().Split(text, 2) is [var choice, var exceptions])
        {
            return ExceptionMark().IsMatch(exceptions)
                ? throw new FormatException($"'{text}' has two hyphens: join its exceptions with |")
                : ParseChoice(choice) with { Except = ParseChoice(exceptions) };
        }

        var choices = text.Split('|');
        var byKind = choices.Except(["<start>", "<end>"]).ToLookup(WordLists.IsReference);
        WordClass[] own = byKind.Contains(false) ? [new WordClass(byKind[false].Select(lists.Fold), [], [])] : [];
        return new Term([.. own, .. byKind[true].Select(lists.Resolve)])
        {
            TakesStart = choices.Contains("<start>"),
            TakesEnd = choices.Contains("<end>"),
        };
    }
}
