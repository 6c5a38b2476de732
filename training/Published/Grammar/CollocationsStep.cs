using Zhupi.Checking.Analysing;
using Zhupi.Checking.Published.Grammar.Crf;
using Zhupi.Training.Injection;
using Zhupi.Training.Storage;

namespace Zhupi.Training.Published.Grammar;

/// <summary>Finds collocations by their t-score, in the native sentences that are most like learners'.</summary>
internal static class CollocationsStep
{
    private const int Sentences = 400_000;
    private const int MostKept = 250_000;

    public static void Run(Workshop workshop)
    {
        var relevant = Relevance.MostLikeLearnersFirst(
            [.. workshop.Native.Train.Select(workshop.Characters.Fold)], workshop.Marked.Train.Select(marked => marked.Sentence.Folded));
        var (alone, together) = (new Dictionary<string, int>(), new Dictionary<(string Earlier, string Later), int>());
        foreach (var words in relevant.Take(Sentences).Select(Segmenter.Cut))
        {
            Array.ForEach(words, word => alone.Increment(word.Text));
            foreach (var (earlier, later) in Collocations.WordPairIndexes(words))
            {
                together.Increment((words[earlier].Text, words[later].Text));
            }
        }

        var size = alone.Values.Sum();
        var strongest = together
            .Select(pair => (Words: pair.Key, Score: Collocations.TScore(pair.Value, alone[pair.Key.Earlier], alone[pair.Key.Later], size)))
            .Where(pair => pair.Score > Collocations.Threshold).OrderByDescending(pair => pair.Score).Take(MostKept)
            .Select(pair => (Collocations.KeyOf(pair.Words.Earlier, pair.Words.Later), Steps(pair.Score)));
        new ModelFileWriter().AddCompactTable(Collocations.Section, [.. strongest]).Save(workshop.ModelPath(Collocations.FileName));

        static ushort Steps(double score) => ushort.CreateSaturating(score / Collocations.ScoreStep);
    }
}
