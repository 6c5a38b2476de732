using System.Text.Json;
using Zhupi.Checking.Analysing;
using Zhupi.Checking.Parts.Neural;
using Zhupi.Checking.Text;
using Zhupi.Training.Corpora;
using Zhupi.Training.Injection;
using Zhupi.Training.Neural;
using Zhupi.Training.Storage;

namespace Zhupi.Training.Lstm;

/// <summary>Chooses the network's vocabulary, and writes the native text, with errors injected, that it is first trained on.</summary>
internal static class NetworkExamplesStep
{
    private const int Symbols = 4000;
    private const int Words = 5000;
    private const int CloseCharacters = 5_000_000;

    // Each round of pretrain.py reads so much text, spoilt anew, and then the closest again.
    private static readonly int[] BroadCharacters = [24_000_000, 15_000_000];

    public static void WriteSizes(Vocabulary vocabulary, string path) => File.WriteAllText(path, JsonSerializer.Serialize(
        new { symbols = vocabulary.SymbolCount, fillers = vocabulary.FillerCount, shapes = vocabulary.ShapeCount }));

    public static void Run(Workshop workshop)
    {
        var characters = workshop.Characters;
        var learner = workshop.Marked.Train.Select(marked => marked.Sentence).ToList();
        var native = Relevance.MostLikeLearnersFirst(
            [.. workshop.Native.Train.Select(characters.Fold)],
            learner.Select(sentence => sentence.Folded));
        var broad = TakeCharacters(native, BroadCharacters[0]);
        WriteVocabulary(
            workshop, [.. broad.Where((_, index) => index % 12 == 0).Select(Segmenter.Cut), .. learner.Select(sentence => sentence.Words)]);

        var vocabulary = workshop.Model.Part<Vocabulary>();
        WriteSizes(vocabulary, workshop.WorkPath("network", "sizes.json"));

        var habits = new ErrorHabits(workshop.Marked.Train, characters, leastCount: 3);
        Parallel.For(1, BroadCharacters.Length + 1, round =>
        {
            var injector = new ErrorInjector(habits, characters, vocabulary.Words, new Random(round));
            foreach (var (name, count) in new[] { ("broad", BroadCharacters[round - 1]), ("close", CloseCharacters) })
            {
                using var writer = new ExampleWriter(workshop.WorkPath("network", $"{name}-{round}"), vocabulary);
                foreach (var sentence in TakeCharacters(native, count))
                {
                    var (text, repairs) = injector.Spoil(AnalysedSentence.Of(characters, sentence, Script.Simplified));
                    writer.Write(Segmenter.Cut(text), repairs, MarkingStyle.Injected, Coverage.Everything, fold: 0);
                }
            }
        });
    }

    private static List<string> TakeCharacters(List<string> sentences, int count) =>
        [.. sentences.TakeWhile(sentence => (count -= sentence.Length) > 0)];

    private static void WriteVocabulary(Workshop workshop, List<Word[]> sentences)
    {
        var words = sentences.SelectMany(sentence => sentence).ToList();
        var symbols = words.SelectMany(word => word.Text).CountBy(symbol => symbol).Commonest().Take(Symbols);
        var longer = words.Where(word => word.Text.Length is > 1 and <= 4 && Han.All(word.Text)).CountBy(word => word.Text).Commonest()
            .Take(Words);
        new ModelFileWriter()
            .AddStrings("fillers", ["", "<edge>", "<rare>", .. symbols.Select(symbol => symbol.ToString()), .. longer])
            .AddStrings("tags", words.CountBy(word => word.Tag).Commonest())
            .Save(workshop.ModelPath(Vocabulary.FileName));
    }
}
