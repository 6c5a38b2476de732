using Zhupi.Checking.Analysing;
using Zhupi.Checking.Rules;
using Zhupi.Checking.Rules.Patterns;

namespace Zhupi.Training.Constructions;

/// <summary>Spoilers, indexed by their words, so that a sentence tries only those that could match it.</summary>
internal sealed class SpoilerSet(IReadOnlyList<Spoiler> spoilers)
{
    private readonly PhraseIndex<(Spoiler Spoiler, Pattern Pattern, int Term)> anchors = new(
        from spoiler in spoilers
        from pattern in spoiler.Patterns
        let anchor = pattern.Terms.Index().Where(term => term.Item.CanAnchor).MinBy(term => Commonness(term.Item))
        from phrase in anchor.Item.Phrases
        select (phrase, (spoiler, pattern, anchor.Index)));

    public IReadOnlyList<Spoiler> Spoilers => spoilers;

    /// <summary>Every error that the wanted spoilers can make of the sentence.</summary>
    public List<ConstructionError> Spoil(AnalysedSentence sentence, Func<Spoiler, bool> isWanted)
    {
        var errors = new List<ConstructionError>();
        Span<int> places = stackalloc int[PatternParser.MostTerms + 1];
        foreach (var (start, end, (spoiler, pattern, term)) in anchors.FindAll(sentence.Folded))
        {
            if (isWanted(spoiler) && new PatternMatcher(pattern, sentence, places).MatchesAround(term, start, end))
            {
                errors.AddRange(spoiler.Spoil(sentence.Folded, pattern, [.. places]));
            }
        }

        return errors;
    }

    // A guess that needs no word model: few phrases, and long ones, are rare.
    private static double Commonness(Term term) => term.Phrases.Sum(phrase => Math.Pow(10, -phrase.Length));
}
