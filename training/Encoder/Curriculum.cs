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
    private const int InjectedCharacters = 1_700_000;
    private const int ConstructionSentences = 300_000;
    private const int NativeSentencesPerPass = 2500;
    private const int ShortestPassage = 30;
    private const int LongestPassage = 130;

    // For each construction, in the first and second pass of a pair. Ending on many would teach their rates in place of the learners'.
    private static readonly int[] ConstructionErrorsByPass = [45, 15];

    private readonly CharacterTable characters = workshop.Characters;

    /// <summary>The most learner-like first.</summary>
    private List<string> Native => field ??= Relevance.MostLikeLearnersFirst(
        [.. workshop.Native.Train.Select(characters.Fold)], workshop.Marked.Train.Select(marked => marked.Sentence.Folded));

    private List<MarkedSentence> Marked => field ??= [.. workshop.Marked.Train.Select(marked => marked.WithMisspellings(characters))];

    private ErrorHabits Habits => field ??= new ErrorHabits(Marked, characters, leastCount: 2);

    private List<ConstructionError> Constructions => field ??= ConstructionErrors.Inject(
        characters,
        Marked.Where(marked => marked is { Marks: [], Coverage: Coverage.Everything }).Select(marked => marked.Sentence.Folded)
            .Concat(Native).Where(sentence => sentence.Length is >= 6 and <= 40).Take(ConstructionSentences),
        2 * ConstructionErrorsByPass.Sum(),
        new Random(1));

    /// <param name="round">From 0. Each goes on where the last stopped, and round again in a small corpus.</param>
    public IEnumerable<Example> Injected(int round)
    {
        var injector = new ErrorInjector(Habits, characters, vocabulary.Words, new Random(round + 1));
        var (before, remaining) = (round * InjectedCharacters, InjectedCharacters);
        var sentences = Native.FindAll(sentence => sentence.Length >= 10);
        var first = sentences.TakeWhile(sentence => (before -= sentence.Length) > 0).Count();
        return sentences.Skip(first).Concat(sentences.Take(first)).TakeWhile(sentence => (remaining -= sentence.Length) > 0)
            .Select(sentence => injector.Spoil(AnalysedSentence.Of(characters, sentence, Script.Simplified)))
            .Select(spoilt => Misspell(new Example(spoilt.Text, spoilt.Edits, MarkingStyle.Injected, Coverage.Everything), injector));
    }

    /// <summary>All the marked rows, and a new share of the corrected rows, the textbook errors and correct native text.</summary>
    /// <param name="pass">From 0.</param>
    public IEnumerable<Example> Pass(int pass)
    {
        var random = new Random(pass);
        var injector = new ErrorInjector(Habits, characters, vocabulary.Words, random);
        int AnyStyle() => MarkingStyle.Of(random.Next(2) == 0 ? Script.Traditional : Script.Simplified);
        Example Correct(string text) => new(text, [], AnyStyle(), Coverage.Everything);

        // Where spelling was corrected before marking, misspellings can be injected at no cost in reading.
        var marked = InEssays(Marked.Where(sentence => !sentence.IsCorrection), random).Select(passage =>
            passage.Coverage == Coverage.Everything && passage.Style == MarkingStyle.Of(Script.Traditional)
                && (pass % 2 == 0 || random.Next(3) == 0)
                ? Misspell(passage, injector)
                : passage);
        var corrected = InEssays(Marked.Where(sentence => sentence.IsCorrection), random).Where((_, index) => index % 3 == pass % 3);
        var textbook = Constructions.GroupBy(error => error.Construction).SelectMany(errors => ShareOf([.. errors], pass))
            .SelectMany((error, index) => (Example[])
                [new(error.Spoilt, error.Repairs, AnyStyle(), Coverage.Everything),
                    .. index % 2 == 0 ? [Correct(error.Correct)] : Array.Empty<Example>()]);
        var native = Enumerable.Range(0, Math.Min(NativeSentencesPerPass, Native.Count / 2))
            .Select(_ => Correct(Native[random.Next(Native.Count)]));
        return marked.Concat(corrected).Concat(textbook).Concat(native);
    }

    public Example ToExample(MarkedSentence marked) =>
        new(marked.Sentence.Folded, marked.FoldedEdits(characters), MarkingStyle.Of(marked.Sentence.Script), marked.Coverage);

    private static IEnumerable<Example> InPassages(IEnumerable<Example> sentences, int limit) =>
        Passages.Group(sentences, sentence => sentence.Text, limit).Select(Example.Join);

    // A rare construction has too few errors for every pass to get new ones.
    private static IEnumerable<ConstructionError> ShareOf(List<ConstructionError> errors, int pass)
    {
        var pair = pass < 2 ? errors.Take(ConstructionErrorsByPass.Sum()).ToList() : [.. errors.TakeLast(ConstructionErrorsByPass.Sum())];
        var first = pair.Count * ConstructionErrorsByPass[0] / ConstructionErrorsByPass.Sum();
        return pass % 2 == 0 ? pair[..first] : pair[first..];
    }

    private static Example Misspell(Example example, ErrorInjector injector)
    {
        var (text, repairs) = (example.Text, example.Repairs.ToList());
        foreach (var mistake in injector.DrawMisspellings(Segmenter.Cut(text)).Where(mistake => !example.Repairs.Any(mistake.Touches)))
        {
            repairs.Add(mistake with { Replacement = text[mistake.Start..mistake.End] });
            text = mistake.ApplyTo(text);
        }

        return example with { Text = text, Repairs = repairs };
    }

    // The passages are cut elsewhere in each pass, so that a sentence is seen with other neighbours.
    private IEnumerable<Example> InEssays(IEnumerable<MarkedSentence> sentences, Random random) =>
        sentences.GroupBy(marked => (marked.File, marked.Sentence.Script, FoldAssignment.EssayOf(marked.Row)))
            .SelectMany(essay => InPassages(essay.Select(ToExample), random.Next(ShortestPassage, LongestPassage)));
}
