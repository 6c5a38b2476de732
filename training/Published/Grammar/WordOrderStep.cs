using Zhupi.Checking;
using Zhupi.Checking.Analysing;
using Zhupi.Checking.Published.Grammar.Linear;
using Zhupi.Checking.Published.Grammar.WordOrder;
using Zhupi.Checking.Storage;
using Zhupi.Checking.Text;
using Zhupi.Training.Corpora;
using Zhupi.Training.Storage;
using Zhupi.Training.Tuning;

namespace Zhupi.Training.Published.Grammar;

/// <summary>Trains and measures the classifier of word order.</summary>
internal sealed class WordOrderStep(Workshop workshop)
{
    private const int MostFeatures = 10_000;
    private const int Partners = 4;

    private readonly List<ModelFolder> folds = PublishedTraining.FoldModels(workshop);

    public static void Run(Workshop workshop)
    {
        var step = new WordOrderStep(workshop);
        workshop.LearnWithFolds(OrderClassifier.FileName, (sentences, path) =>
        {
            var samples = OrderSamples.Collect(sentences);
            step.Train(samples, samples).Save(path);
        });
        var dev = DevSet.Grammar(workshop, Script.Traditional);
        var ordersOnly = dev.Units.Select(unit => unit with { Marks = [.. unit.Marks.Where(mark => mark.Edit.Type == ErrorType.Order)] });
        ThresholdLearning.Learn(workshop, CheckMethod.WordOrder, dev with { Units = [.. ordersOnly] }, "position");
    }

    /// <summary>Prints the paper's two figures. As there, each kind of correct text has a classifier trained against it.</summary>
    public void Measure()
    {
        var dev = OrderSamples.Collect(workshop.Marked.Dev);
        Print("learners' correct clauses", workshop.ModelPath(OrderClassifier.FileName), OrderSamples.Matched(dev, dev, Partners));

        var againstNatives = workshop.WorkPath("order-classifier-against-natives.bin");
        Train(OrderSamples.Collect(workshop.Marked.Train), Natives(workshop.Native.Unseen)).Save(againstNatives);
        Print("native clauses", againstNatives, OrderSamples.Matched(dev, Natives(workshop.Native.Test), Partners));
    }

    // Each clause's moves are scored by a model that has not seen it.
    private ModelFileWriter Train(List<OrderSample> faulty, List<OrderSample> correct)
    {
        var index = new FeatureIndex();
        var examples = OrderSamples.Matched(faulty, correct, Partners)
            .Select(sample => (Features: index.Add(sample.ExtractFeatures(folds[sample.Marked.Fold])), sample.IsMisordered)).ToList();
        var trainer = new LinearTrainer(index, rate: 0.03f, damping: 4);
        foreach (var (features, isMisordered) in LinearTrainer.Epochs(examples, 1))
        {
            trainer.Learn(features, 0, isMisordered);
        }

        return trainer.AddTo(new ModelFileWriter(), OrderClassifier.Section, MostFeatures);
    }

    private List<OrderSample> Natives(List<string> sentences) => OrderSamples.Collect(sentences.Select((text, index) => new MarkedSentence(
        AnalysedSentence.Of(workshop.Characters, text, workshop.Characters.ScriptOf(text)), [], Coverage.Grammar, index % Workshop.Folds)));

    private void Print(string against, string classifier, List<OrderSample> samples)
    {
        var weights = new LinearModel(new ModelFile(classifier), OrderClassifier.Section);
        var right = samples.Count(sample => weights.Score(sample.ExtractFeatures(workshop.Model))[0] > 0 == sample.IsMisordered);
        var misordered = samples.Where(sample => sample.IsMisordered).Distinct().Count();
        var accuracy = (double)right / samples.Count;
        Console.WriteLine($"Against {against}: accuracy {accuracy:.000}; {samples.Count / 2} pairs, {misordered} misordered clauses");
    }
}
