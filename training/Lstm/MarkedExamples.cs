using Zhupi.Checking.Analysing;
using Zhupi.Checking.Parts.Neural;
using Zhupi.Training.Corpora;
using Zhupi.Training.Injection;
using Zhupi.Training.Neural;

namespace Zhupi.Training.Lstm;

/// <summary>Writes what the network is fine-tuned on: the marked sentences, and their corrections spoilt anew.</summary>
internal static class MarkedExamples
{
    private const int Spoilings = 2;

    public static void Write(Workshop workshop)
    {
        var (characters, vocabulary) = (workshop.Characters, workshop.Model.Part<Vocabulary>());
        Write(workshop, "network", workshop.Marked.Train);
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
                spoilt.Write(Segmenter.Cut(text), repairs, MarkingStyle.Injected, marked.Coverage | Coverage.Spelling, marked.Fold);
            }
        }
    }

    /// <summary>Writes to a work folder the sentences to learn from, those to be measured on, and the network's sizes.</summary>
    public static void Write(Workshop workshop, string folder, IEnumerable<MarkedSentence> marked)
    {
        var vocabulary = workshop.Model.Part<Vocabulary>();
        NetworkExamplesStep.WriteSizes(vocabulary, workshop.WorkPath(folder, "sizes.json"));
        (string, IEnumerable<MarkedSentence>)[] sets =
            [("marked", marked), ("dev", workshop.Marked.Dev), ("reference", Parity.Reference(workshop))];
        foreach (var (name, sentences) in sets)
        {
            using var writer = new ExampleWriter(workshop.WorkPath(folder, name), vocabulary);
            foreach (var one in sentences)
            {
                writer.Write(
                    one.Sentence.Words, one.FoldedEdits(workshop.Characters), MarkingStyle.Of(one.Sentence.Script), one.Coverage, one.Fold);
            }
        }
    }
}
