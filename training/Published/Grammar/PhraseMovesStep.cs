using Zhupi.Checking;
using Zhupi.Checking.Published.Grammar.WordOrder;
using Zhupi.Checking.Rules;
using Zhupi.Checking.Storage;
using Zhupi.Training.Corpora;
using Zhupi.Training.Storage;

namespace Zhupi.Training.Published.Grammar;

/// <summary>Learns to tell the moves that markers made from all the others.</summary>
internal static class PhraseMovesStep
{
    private const int MostFeatures = 40_000;

    public static void Run(Workshop workshop)
    {
        var (index, random) = (new FeatureIndex(), new Random(1));

        // The learners' character model must not have seen the correction of the sentence that it scores.
        List<ModelFolder> models = PublishedTraining.FoldModels(workshop);
        var examples = workshop.Marked.Train.Where(marked => marked.Coverage.HasFlag(Coverage.Grammar) && !marked.IsCorrection)
            .SelectMany(marked => ExamplesOf(marked, models[marked.Fold], index, random).Select(example => (marked, example)))
            .ToLookup(pair => pair.marked, pair => pair.example);
        workshop.LearnWithFolds(PhraseMoves.FileName, (sentences, path) =>
        {
            var trainer = new LinearTrainer(index, rate: 0.1f, damping: 1);
            foreach (var (features, quick, isRight) in LinearTrainer.Epochs(sentences.SelectMany(marked => examples[marked]), 3))
            {
                trainer.Learn(features.AsSpan(0, quick), PhraseMoves.QuickLane, isRight);
                trainer.Learn(features, PhraseMoves.SlowLane, isRight);
            }

            trainer.AddTo(new ModelFileWriter(), PhraseMoves.Section, MostFeatures).Save(path);
        });
    }

    private static IEnumerable<Example> ExamplesOf(MarkedSentence marked, ModelFolder model, FeatureIndex index, Random random)
    {
        var (sentence, features) = (marked.Sentence, new List<Key>());
        List<Edit> marks = [.. marked.Edits.Where(edit => edit.Type == ErrorType.Order)];
        foreach (var clause in Clause.AllOf(sentence).Select(clause => new ParsedClause(model, sentence, clause)))
        {
            foreach (var move in clause.Moves())
            {
                var isRight = marks.Count > 0 && clause.EditOf(move, sentence.Written) is var edit
                    && marks.Exists(mark => Makes(edit, mark, sentence.Written));
                if (isRight || random.Next(PhraseMoves.SamplingOfWrongMoves) == 0)
                {
                    features.Clear();
                    MoveFeatures.AddQuick(features, clause, move);
                    var quick = features.Count;
                    MoveFeatures.AddSlow(features, clause, move, model);
                    yield return new Example(index.Add(features), quick, isRight);
                }
            }
        }
    }

    // A marker often changes a word as well as moving it; then the move over the same span that starts as the correction does will do.
    private static bool Makes(Edit move, Edit mark, string text) =>
        mark.Replacement is [var first, ..]
        && (move.ApplyTo(text) == mark.ApplyTo(text)
            || ((move.Start, move.End) == (mark.Start, mark.End) && move.Replacement![0] == first));

    /// <param name="Quick">How many of the features, from the first, the quick score may use.</param>
    private sealed record Example(int[] Features, int Quick, bool IsRight);
}
