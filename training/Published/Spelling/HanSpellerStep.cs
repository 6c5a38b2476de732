using System.Numerics.Tensors;
using Zhupi.Checking;
using Zhupi.Checking.Analysing;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Published.Spelling;
using Zhupi.Checking.Storage;
using Zhupi.Training.Corpora;
using Zhupi.Training.Storage;

namespace Zhupi.Training.Published.Spelling;

/// <summary>Trains HANSpeller's linear ranker to put first the best of the corrections that the beam finds for a passage.</summary>
internal static class HanSpellerStep
{
    // Of the sentences without a wrong character, one in this many is used.
    private const int CleanStride = 8;
    private const int Epochs = 20;
    private const float Rate = 0.1f;

    public static void Run(Workshop workshop)
    {
        var sentences = workshop.Marked.Train.Where(marked => marked.Coverage.HasFlag(Coverage.Spelling))
            .Where((marked, index) => index % CleanStride == 0 || marked.Edits.Any(edit => edit.Type == ErrorType.Spelling));
        var without = PublishedTraining.FoldModels(workshop);
        Choice[] choices = [.. sentences.AsParallel().AsOrdered().SelectMany(marked => TrainingChoices(marked, without[marked.Fold]))];
        if (choices.Length == 0)
        {
            throw new InvalidDataException("HANSpeller needs training text that is marked for spelling.");
        }

        new ModelFileWriter().AddArray<float>(HanSpeller.WeightsSection, Fit(choices)).Save(workshop.ModelPath(HanSpeller.FileName));
    }

    /// <summary>Maximises the likelihood of the right choices by AdaGrad, and averages the weights of its later steps.</summary>
    public static float[] Fit(Choice[] choices)
    {
        var count = choices[0].Features[0].Length;
        var (weights, gradient, squares) = (new float[count], new float[count], new float[count]);
        var mean = new float[count];
        var (steps, random) = (0, new Random(1));
        for (var epoch = 0; epoch < Epochs; epoch++)
        {
            random.Shuffle(choices);
            foreach (var (features, best) in choices)
            {
                var probabilities = HanSpeller.Probabilities(features, weights);
                Array.Clear(gradient);
                foreach (var (index, own) in features.Index())
                {
                    TensorPrimitives.MultiplyAdd(own, (index == best ? 1 : 0) - probabilities[index], gradient, gradient);
                }

                for (var feature = 0; feature < count; feature++)
                {
                    squares[feature] += gradient[feature] * gradient[feature];
                    weights[feature] += Rate * gradient[feature] / MathF.Sqrt(1 + squares[feature]);
                }

                if (epoch >= Epochs / 2)
                {
                    TensorPrimitives.Lerp(mean, weights, 1f / ++steps, mean);
                }
            }
        }

        return mean;
    }

    private static IEnumerable<Choice> TrainingChoices(MarkedSentence marked, ModelFolder model)
    {
        var sentence = marked.Sentence;
        var right = marked.Edits.Where(edit => edit.Type == ErrorType.Spelling && edit.Replacement?.Length == edit.Length)
            .Aggregate(sentence.Written, (text, edit) => edit.ApplyTo(text));
        right = model.Part<CharacterTable>().Fold(right, sentence.Script);
        int Mistakes(string folded) => TensorPrimitives.HammingDistance<char>(folded, right);
        foreach (var passage in Passage.Of(sentence))
        {
            if (model.Part<CorrectionBeam>().Search(sentence, passage) is { Count: > 0 } corrections)
            {
                // The best mends the most and breaks nothing; the passage as written does that if no correction does.
                var best = corrections.Index()
                    .Where(each => each.Item.Edits.All(edit => edit.Replacement == right[edit.Start..edit.End]))
                    .OrderBy(each => Mistakes(each.Item.Folded))
                    .Select(each => each.Index)
                    .FirstOrDefault(corrections.Count);
                yield return new Choice(model.Part<CorrectionFeatures>().Extract(sentence, passage, corrections), best);
            }
        }
    }

    /// <param name="Best">An index of the features, or their count for the passage as written.</param>
    internal sealed record Choice(float[][] Features, int Best);
}
