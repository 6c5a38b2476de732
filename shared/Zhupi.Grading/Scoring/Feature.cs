using Zhupi.Checking.Analysing;
using Zhupi.Checking.Text;

namespace Zhupi.Grading.Scoring;

/// <summary>One measure of an essay. Released models weigh it as it is, so a changed measure needs a new id.</summary>
/// <param name="Id">Its name in the model.</param>
/// <param name="Reason">The aspect in which the essay is the better, the higher the measure. Null if it is only weighed.</param>
internal sealed record Feature(string Id, Aspect? Reason, Func<EssayProfile, double> Of)
{
    // About one word in 22,000.
    private const double RareBelow = -10;

    public static IReadOnlyList<Feature> All { get; } =
    [
        new("few-errors", Aspect.Accuracy, essay => -Math.Sqrt(essay.Errors / essay.Characters)),
        new("wording", Aspect.Vocabulary, essay => essay.Wording),
        new("rare-words", Aspect.Vocabulary, essay => Math.Sqrt(essay.LogFrequencies.Values.Count(frequency => frequency < RareBelow))),
        new("word-rarity", Aspect.Vocabulary, essay => -(essay.Words.Average(word => essay.LogFrequencies[word.Text]) ?? 0)),
        new("long-words", Aspect.Vocabulary, essay =>
            essay.DistinctWords.Count(word => word.Text.Length > 1) / Math.Sqrt(essay.Words.Count)),
        new("character-range", Aspect.Vocabulary, essay => essay.Folded.Where(Han.Is).Distinct().Count() / Math.Sqrt(essay.Characters)),
        new("function-words", Aspect.SentenceVariety, essay => Math.Sqrt(essay.DistinctWords.Count(IsFunctionWord))),
        new("clause-length", Aspect.SentenceVariety, essay => Math.Log(essay.Characters / essay.Clauses)),
        new("punctuation", Aspect.SentenceVariety, essay => essay.Folded.Where(char.IsPunctuation).Distinct().Count()),
        new("few-pronouns", Aspect.SentenceVariety, essay => -essay.Words.Count(word => word.Tag == "r") / (double)essay.Words.Count),
        new("word-order", Aspect.Fluency, essay => essay.WordOrderGain),
        new("native-likeness", Aspect.Fluency, essay => essay.CharacterLogProbability),
        new("characters", Aspect.Length, essay => Math.Log(essay.Characters)),
        new("paragraphs", Aspect.Length, essay => Math.Log(Math.Min(essay.Paragraphs, 7))),

        // With "characters" this lets shortness cost more than length earns.
        new("shortness", null, essay => 100 / essay.Characters),
        new("sentences", null, essay => Math.Log(essay.Sentences)),
        new("commas", null, essay => essay.Folded.Count(character => character == '，') / essay.Characters),
    ];

    public static IReadOnlyDictionary<string, Feature> ById { get; } = All.ToDictionary(feature => feature.Id);

    // Conjunctions, adverbs, prepositions, particles and words of position: what sentence patterns are made of.
    private static bool IsFunctionWord(Word word) => word.Tag[0] is 'c' or 'd' or 'p' or 'u' or 'y' or 'f';
}

/// <summary>A reason that is given for a score.</summary>
internal enum Aspect
{
    Accuracy,
    Vocabulary,
    SentenceVariety,
    Fluency,
    Length,
}
