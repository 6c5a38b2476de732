using Zhupi.Checking;
using Zhupi.Checking.Analysing;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Parts.Lstm;
using Zhupi.Checking.Parts.Neural;
using Zhupi.Training.Corpora;
using Zhupi.Training.Injection;

namespace Zhupi.Training.Lstm;

/// <summary>Writes what the network is fine-tuned on: the marked sentences, and their corrections spoilt anew.</summary>
internal static class MarkedExamples
{
    private const int Spoilings = 2;

    public static void Write(Workshop workshop)
    {
        var (characters, vocabulary) = (workshop.Characters, workshop.Model.Part<Vocabulary>());
        foreach (var (name, sentences) in new[] { ("marked", workshop.Marked.Train), ("dev", workshop.Marked.Dev) })
        {
            using var writer = new ExampleWriter(workshop.WorkPath("network", name), vocabulary);
            foreach (var marked in sentences)
            {
                writer.Write(
                    marked.Sentence.Words, Repairs(marked, characters), SpanHead.StyleOf(marked.Sentence.Script), marked.Coverage,
                    marked.Fold);
            }
        }

        var injector = new ErrorInjector(
            new ErrorHabits(workshop.Marked.Train, characters, leastCount: 4), characters, vocabulary.Words, new Random(2));
        using var spoilt = new ExampleWriter(workshop.WorkPath("network", "spoilt"), vocabulary);
        var corrections = workshop.Marked.Train.Select(marked => (Text: marked.Corrected(), Marked: marked))
            .Where(row => row.Text is { Length: > 1 });
        foreach (var (corrected, marked) in corrections.DistinctBy(row => row.Text))
        {
            var sentence = AnalysedSentence.Of(characters, corrected!, marked.Sentence.Script);
            for (var round = 0; round < Spoilings; round++)
            {
                var (text, repairs) = injector.Spoil(sentence);
                spoilt.Write(Segmenter.Cut(text), repairs, ExampleWriter.InjectedStyle, marked.Coverage | Coverage.Spelling, marked.Fold);
            }
        }
    }

    // The network reads folded text, so it cannot see a mistake between two forms of one character.
    public static List<Edit> Repairs(MarkedSentence marked, CharacterTable characters) =>
    [
        .. marked.Edits.Select(edit =>
            edit with { Replacement = edit.Replacement is null ? null : characters.Fold(edit.Replacement, marked.Sentence.Script) })
            .Where(edit => edit.Replacement != marked.Sentence.Folded[edit.Start..edit.End]),
    ];
}
