using Zhupi.Checking.Analysing;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Parts.Habits;
using Zhupi.Checking.Storage;
using Zhupi.Checking.Text;
using Zhupi.Training.Corpora;
using Zhupi.Training.Storage;

namespace Zhupi.Training.Habits;

internal static class SpellingHabitsStep
{
    public static void Run(Workshop workshop) =>
        workshop.LearnWithFolds(SpellingHabits.FileName, (sentences, path) => Learn(sentences, workshop.Characters).Save(path));

    private static ModelFileWriter Learn(IReadOnlyList<MarkedSentence> sentences, CharacterTable characters)
    {
        var counts = new Dictionary<Key, int>();
        var pairs = new SortedSet<(char Wrong, char Right)>();
        void Count(AnalysedSentence sentence, int at, char wrong, char right)
        {
            var (alone, before, after) = SpellingHabits.KeysOf(sentence, at, wrong, right);
            counts.Increment(alone);
            counts.Increment(before);
            counts.Increment(after);
        }

        foreach (var marked in sentences.Where(marked => marked.Coverage.HasFlag(Coverage.Spelling)))
        {
            var sentence = marked.Sentence;
            for (var at = 0; at < sentence.Length; at++)
            {
                Count(sentence, at, sentence.Folded[at], SpellingHabits.Written);
            }

            foreach (var (at, written) in marked.Misspellings)
            {
                var (wrong, right) = (sentence.Folded[at], characters.Simplify(written));
                if (wrong == right)
                {
                    Count(sentence, at, sentence.Written[at], written);
                }
                else if (Han.Is(right))
                {
                    Count(sentence, at, wrong, right);
                    Count(sentence, at, wrong, SpellingHabits.Anything);
                    Count(sentence, at, SpellingHabits.Anything, right);
                    pairs.Add((wrong, right));
                }
            }
        }

        return new ModelFileWriter()
            .AddKeyTable("counts", counts)
            .AddListTable(
                "meant", pairs.GroupBy(pair => pair.Wrong, pair => pair.Right).Select(group => (Key.Of(group.Key), group.ToArray())));
    }
}
