using System.Runtime.Intrinsics;
using Zhupi.Checking;
using Zhupi.Checking.Published.Grammar.Crf;
using Zhupi.Checking.Published.Grammar.Linear;
using Zhupi.Checking.Storage;
using Zhupi.Checking.Text;
using Zhupi.Training.Corpora;
using Zhupi.Training.Storage;
using Zhupi.Training.Tuning;

namespace Zhupi.Training.Published.Grammar;

/// <summary>Trains the CRF by stochastic gradient ascent on the likelihood of the markers' labels.</summary>
internal static class CrfStep
{
    private const int LeastCount = 4;
    private const int MostFeatures = 200_000;
    private const int Epochs = 3;
    private const float Rate = 0.025f;
    private const float ChainRate = 0.15f;
    private const float Damping = 10;

    public static void Run(Workshop workshop)
    {
        var (index, examples) = Encode(workshop);
        workshop.LearnWithFolds(CrfTagger.FileName, (sentences, path) =>
            Train(index, sentences.Where(examples.ContainsKey).Select(sentence => examples[sentence])).Save(path));
        ThresholdLearning.Learn(workshop, CheckMethod.Crf, DevSet.Grammar(workshop, Script.Traditional), "position");
    }

    public static int[] LabelsOf(MarkedSentence marked)
    {
        var (sentence, labels) = (marked.Sentence, new int[marked.Sentence.Words.Length]);
        foreach (var edit in marked.Edits.Where(edit => edit.Start < sentence.Length))
        {
            var label = edit.Type switch
            {
                ErrorType.Redundant => CrfLabel.Redundant,
                ErrorType.Missing => CrfLabel.Missing,
                ErrorType.Order => CrfLabel.Order,
                _ => CrfLabel.Selection,
            };
            var (first, last) = (sentence.WordIndexAt(edit.Start), sentence.WordIndexAt(Math.Max(edit.End - 1, edit.Start)));
            labels.AsSpan(first..(last + 1)).Fill((int)label);
        }

        return labels;
    }

    private static ModelFileWriter Train(FeatureIndex index, IEnumerable<Example> examples)
    {
        // The transitions have a trainer of their own, in which the label before is the only feature.
        var labelIndex = new FeatureIndex();
        var labels = labelIndex.Add([.. Enumerable.Range(0, Lattice.Labels).Select(Key.Of)]);
        var (words, chain) = (new LinearTrainer(index, Rate, Damping), new LinearTrainer(labelIndex, ChainRate, Damping));
        foreach (var (features, truth) in LinearTrainer.Epochs(examples, Epochs))
        {
            var lattice = new Lattice(Array.ConvertAll(features, word => words.Score(word)), Transitions());
            var errors = new Vector256<float>[Lattice.Labels];
            for (var at = 0; at < truth.Length; at++)
            {
                var expected = lattice.Marginals(at);
                words.Update(features[at], LabelScores.OneHot(truth[at]) - expected);
                for (var label = 0; label < Lattice.Labels && at + 1 < truth.Length; label++)
                {
                    errors[label] += LabelScores.OneHot(truth[at + 1], label == truth[at] ? 1 : 0)
                        - (lattice.Next(at, label) * expected[label]);
                }
            }

            Array.ForEach(labels, label => chain.Update([label], errors[label]));
        }

        return words.AddTo(new ModelFileWriter(), CrfTagger.WeightsSection, MostFeatures)
            .AddArray<Vector256<float>>(CrfTagger.TransitionsSection, Transitions());

        Vector256<float>[] Transitions() => Array.ConvertAll(labels, label => chain.Score([label]));
    }

    // Most features occur once. Counting them in a table of bytes first keeps them out of the index, which they would swamp.
    private static (FeatureIndex Index, Dictionary<MarkedSentence, Example> Examples) Encode(Workshop workshop)
    {
        var sentences = workshop.Marked.Train.Where(marked => marked.Coverage.HasFlag(Coverage.Grammar) && !marked.IsCorrection).ToList();

        // The learners' character model must not have seen the correction of the sentence that it scores.
        List<ModelFolder> folds = PublishedTraining.FoldModels(workshop);
        var (counts, features, index) = (new byte[1 << 27], new List<Key>(), new FeatureIndex());
        foreach (var sentence in sentences.Select(marked => marked.Sentence))
        {
            var (tokens, collocations) = (new Tokens(sentence.Words), workshop.Model.Part<Collocations>().StrongestOf(sentence.Words));
            for (var word = 0; word < tokens.Count; word++)
            {
                features.Clear();
                CrfTemplates.AddTo(features, tokens, collocations, word);
                features.ForEach(feature => CountOf(feature) = (byte)Math.Min(CountOf(feature) + 1, LeastCount));
            }
        }

        return (index, sentences.ToDictionary(marked => marked, ExampleOf));

        ref byte CountOf(Key feature) => ref counts[feature.Slot(counts.Length)];

        Example ExampleOf(MarkedSentence marked)
        {
            var seen = new CrfFeatures(folds[marked.Fold], marked.Sentence);
            var words = marked.Sentence.Words.Select((_, word) =>
            {
                seen.Fill(features, word);
                return index.Add([.. features.Where((feature, at) => at >= CrfTemplates.Count || CountOf(feature) == LeastCount)]);
            });
            return new Example([.. words], LabelsOf(marked));
        }
    }

    private sealed record Example(int[][] Features, int[] Labels);
}
