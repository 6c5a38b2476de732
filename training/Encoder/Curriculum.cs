using Zhupi.Checking.Analysing;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Parts.Encoder;
using Zhupi.Checking.Parts.Neural;
using Zhupi.Checking.Text;
using Zhupi.Training.Constructions;
using Zhupi.Training.Corpora;
using Zhupi.Training.Injection;

namespace Zhupi.Training.Encoder;

/// <summary>What the encoder reads: first native text with injected errors, and then the marked text, pass after pass.</summary>
internal sealed class Curriculum(Workshop workshop, Vocabulary vocabulary)
{
    public const double Dropout = 0.1;

    private const int InjectedCharacters = 1_700_000;
    private const int ConstructionSentences = 300_000;
    private const int NativeSentencesPerPass = 3500;
    private const int ShortestPassage = 30;
    private const int LongestPassage = 130;

    // In a corpus that marks a misspelling as a wrong word, more would drown the words that are really wrong.
    private const double DensityWhereWordsAreMarked = 0.5;

    private readonly CharacterTable characters = workshop.Characters;

    /// <summary>The most learner-like first.</summary>
    private List<string> Native => field ??= Relevance.MostLikeLearnersFirst(
        [.. workshop.Native.Train.Select(characters.Fold)], workshop.Marked.Train.Select(marked => marked.Sentence.Folded));

    private List<MarkedSentence> Marked => field ??= [.. workshop.Marked.Train.Select(marked => marked.WithMisspellings(characters))];

    // No ranker learns from the encoder's odds on these rows, so it may learn even a mistake that was seen once.
    private ErrorHabits Habits => field ??= new ErrorHabits(Marked, characters, leastCount: 1);

    private List<ConstructionError> Constructions => field ??= ConstructionErrors.Inject(
        characters,
        Marked.Where(marked => marked is { Marks: [], Coverage: Coverage.Everything }).Select(marked => marked.Sentence.Folded)
            .Concat(Native).Where(sentence => sentence.Length is >= 6 and <= 40).Take(ConstructionSentences),
        Passes.Sum(pass => pass.ErrorsPerConstruction),
        new Random(1));

    /// <summary>Ending on many injected errors of grammar would teach their rates in place of the learners'.</summary>
    public static IReadOnlyList<Pass> Passes { get; } =
    [
        new(0, FirstPace: 1, LastPace: 0.8, FrozenShare: 0.25, MisspellingDensity: 2, ErrorsPerConstruction: 45),
        new(1, FirstPace: 0.8, LastPace: 0, FrozenShare: 0.25, MisspellingDensity: 2, ErrorsPerConstruction: 15),
        new(2, FirstPace: 0.7, LastPace: 0, FrozenShare: 0.5, MisspellingDensity: 4.5, ErrorsPerConstruction: 12),
    ];

    public IEnumerable<Example> Injected()
    {
        var random = new Random(1);
        var (injector, misspeller) =
            (new ErrorInjector(Habits, characters, vocabulary.Words, random), new Misspeller(Habits, characters, random));
        var remaining = InjectedCharacters;
        return Native.Where(sentence => sentence.Length >= 10).TakeWhile(sentence => (remaining -= sentence.Length) > 0)
            .Select(sentence => injector.Spoil(AnalysedSentence.Of(characters, sentence, Script.Simplified)))
            .Select(spoilt => new Example(spoilt.Text, spoilt.Edits, MarkingStyle.Injected, Coverage.Everything))
            .Select(example => example.Misspelt(misspeller, Passes[0].MisspellingDensity));
    }

    /// <summary>
    /// All the marked rows, and a new share of the corrected rows, the textbook errors and native text. Misspellings are injected into
    /// all of them, so that one reading teaches both spelling and grammar.
    /// </summary>
    public IEnumerable<Example> Examples(Pass pass)
    {
        var random = new Random(pass.Number);
        var misspeller = new Misspeller(Habits, characters, random);
        int AnyStyle() => MarkingStyle.Of(random.Next(2) == 0 ? Script.Traditional : Script.Simplified);
        Example Correct(string text) => new(text, [], AnyStyle(), Coverage.Everything);

        var rows = workshop.Marked.Train.ToLookup(sentence => sentence.IsCorrection);
        var corrected = InEssays(rows[true], random).Where((_, index) => index % 3 == pass.Number % 3);
        var textbook = Constructions.GroupBy(error => error.Construction).SelectMany(errors => ShareOf([.. errors], pass))
            .SelectMany((error, index) => (Example[])
                [new(error.Spoilt, error.Repairs, AnyStyle(), Coverage.Everything),
                    .. index % 2 == 0 ? [Correct(error.Correct)] : Array.Empty<Example>()]);
        var native = Enumerable.Range(0, Math.Min(NativeSentencesPerPass, Native.Count / Passes.Count))
            .Select(_ => Correct(Native[random.Next(Native.Count)]));

        // The density differs from passage to passage, as it does from learner to learner.
        return InEssays(rows[false], random).Concat(corrected).Concat(textbook).Concat(native).Select(example => example.Misspelt(
            misspeller, pass.MisspellingDensity * 2 * random.NextDouble() * (example.MarksMisspeltWords ? DensityWhereWordsAreMarked : 1)));
    }

    public Example ToExample(MarkedSentence marked) => new(
        marked.Sentence.Folded,
        marked.WithMisspellings(characters).FoldedEdits(characters),
        MarkingStyle.Of(marked.Sentence.Script),
        marked.Coverage == Coverage.Grammar ? Coverage.Grammar | Coverage.SpellingOutsideWrongWords : marked.Coverage);

    private static IEnumerable<Example> InPassages(IEnumerable<Example> sentences, int limit) =>
        Passages.Group(sentences, sentence => sentence.Text, limit).Select(Example.Join);

    private static List<ConstructionError> ShareOf(List<ConstructionError> errors, Pass pass)
    {
        int Bound(int passes) =>
            errors.Count * Passes.Take(passes).Sum(one => one.ErrorsPerConstruction) / Passes.Sum(one => one.ErrorsPerConstruction);
        return errors[Bound(pass.Number)..Bound(pass.Number + 1)];
    }

    // The passages are cut elsewhere in each pass, so that a sentence is seen with other neighbours.
    private IEnumerable<Example> InEssays(IEnumerable<MarkedSentence> sentences, Random random) =>
        sentences.GroupBy(marked => (marked.File, marked.Sentence.Script, FoldAssignment.EssayOf(marked.Row)))
            .SelectMany(essay => InPassages(essay.Select(ToExample), random.Next(ShortestPassage, LongestPassage)));
}
