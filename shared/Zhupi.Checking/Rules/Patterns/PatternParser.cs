using System.Text.RegularExpressions;
using Zhupi.Checking.Analysing;

namespace Zhupi.Checking.Rules.Patterns;

/// <summary>Reads the notation of patterns, which docs/rules.md describes.</summary>
internal sealed partial class PatternParser(WordLists lists)
{
    public const int MostTerms = 24;

    private const int MostRepeats = 6;
    private const string Forbidding = "not:";

    /// <exception cref="FormatException">The pattern has a mistake, which the message names.</exception>
    public Pattern Parse(string text)
    {
        var parts = Shape().Match(Notation.Normalise(text));
        if (!parts.Success)
        {
            throw new FormatException("it needs one pair of round brackets, with the change in it: (old => new) or (first / second)");
        }

        var (before, first, second, after) =
            (TermsOf(parts, "before"), TermsOf(parts, "first"), TermsOf(parts, "second"), TermsOf(parts, "after"));
        var swaps = parts.Groups["second"].Success;
        string[] fixes = parts.Groups["fix"].Success ? parts.Groups["fix"].Value.Replace(" ", "", StringComparison.Ordinal).Split('|')
            : swaps ? ["$2$1"]
            : throw new FormatException("the brackets say no change: write (old => new), (old => ), ( => new) or (first / second)");
        var pivot = before.Length + first.Length;
        Term[] terms = [.. before, .. first, .. second, .. after];
        var pattern = new Pattern(terms, before.Length, swaps ? pivot : null, pivot + second.Length, fixes);
        return MistakeIn(pattern) is { } mistake ? throw new FormatException(mistake) : pattern;
    }

    private static string? MistakeIn(Pattern pattern)
    {
        var (terms, from, pivot, to, fixes) = pattern;
        var (leading, trailing) = (terms[..from].TakeWhile(IsForbidden).Count(), terms[to..].Reverse().TakeWhile(IsForbidden).Count());
        return terms.Length > MostTerms ? $"it has more than {MostTerms} terms"
            : !terms.Any(term => term.CanAnchor) ? "it needs at least one term that is required and names actual words"
            : terms[leading..^trailing].Any(IsForbidden) ? $"{Forbidding} may stand only at the start or the end, outside the brackets"
            : pivot == from || pivot == to ? "the slash needs words on both sides"
            : from == to && fixes.Contains("") ? "the brackets neither hold nor add a word"
            : fixes.FirstOrDefault(fix => !(pivot is null ? PlainFix() : SwapFix()).IsMatch(fix)) is { } wrong
                ? $"'{wrong}' is no correction: write words, with $1 and $2 for the parts before and after a slash"
            : null;

        static bool IsForbidden(Term term) => term.IsForbidden;
    }

    [GeneratedRegex(@"^(?<before>[^()/=]*)\((?<first>[^()/=]*)(/(?<second>[^()/=]*))?(=>(?<fix>[^()/=]*))?\)(?<after>[^()/=]*)$")]
    private static partial Regex Shape();

    [GeneratedRegex(@"^([^$<>]|\$1)*$")]
    private static partial Regex PlainFix();

    [GeneratedRegex(@"^([^$<>]|\$[12])*$")]
    private static partial Regex SwapFix();

    // A hyphen starts the exceptions, unless it is in the name of a list.
    [GeneratedRegex("-(?![^<]*>)")]
    private static partial Regex ExceptionMark();

    private Term[] TermsOf(Match parts, string group) => [.. Notation.Split(parts.Groups[group].Value).Select(TermOf)];

    private Term TermOf(string text)
    {
        if (text.StartsWith(Forbidding, StringComparison.Ordinal))
        {
            return ChoiceOf(text[Forbidding.Length..]) with { IsForbidden = true };
        }

        return text[^1] switch
        {
            '?' => ChoiceOf(text[..^1]) with { Least = 0 },
            '*' => ChoiceOf(text[..^1]) with { Least = 0, Most = MostRepeats },
            '+' => ChoiceOf(text[..^1]) with { Most = MostRepeats },
            _ => ChoiceOf(text),
        };
    }

    private Term ChoiceOf(string text)
    {
        if (ExceptionMark().Split(text, 2) is [var choice, var exceptions])
        {
            return ExceptionMark().IsMatch(exceptions)
                ? throw new FormatException($"'{text}' has two hyphens: join its exceptions with |")
                : ChoiceOf(choice) with { Except = ChoiceOf(exceptions) };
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
