using Zhupi.Checking.Analysing;
using Zhupi.Checking.Parts.Ngrams;
using Zhupi.Training.Storage;

namespace Zhupi.Training.Ngrams;

/// <summary>Builds the character language models.</summary>
internal static class CharacterModelsStep
{
    public static void BuildNative(Workshop workshop)
    {
        var characters = workshop.Characters;
        Write([.. workshop.Native.Train.Select(characters.Fold)], [1, 1, 2, 3], workshop.ModelPath(NativeCharacterModel.FileName));
    }

    public static void BuildLearner(Workshop workshop) =>
        workshop.LearnWithFolds(LearnerCharacterModel.FileName, (sentences, path) =>
        {
            // A sentence that two corpora share, or that stands beside its own correction, counts once.
            var corrected =
                sentences.Select(marked => marked.Corrected() is { } text ? workshop.Characters.Fold(text, marked.Sentence.Script) : null);
            Write([.. corrected.OfType<string>().Distinct()], [1, 1, 1, 1], path);
        });

    private static void Write(IReadOnlyList<string> sentences, int[] leastCounts, string path) =>
        new ModelFileWriter().AddNgrams(CharacterModel.Section, KneserNey.Order, KneserNey.Estimate(sentences, leastCounts)).Save(path);
}
