using Zhupi.Checking.Analysing;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Published.Grammar.Crf;

/// <summary>The pairs of content words that stand near each other in native text more often than chance would have it.</summary>
internal sealed class Collocations(ModelFile file) : IModelPart<Collocations>
{
    public const string FileName = "collocations.bin";
    public const string Section = "t-scores";
    public const float ScoreStep = 0.01f;

    /// <summary>The t-score above which Chen et al. (2016) take a pair for a collocation.</summary>
    public const double Threshold = 0.96817;

    private const int Reach = 5;

    private readonly CompactTable scores = new(file, Section);

    public static Collocations Open(ModelFolder folder) => new(folder.Map(FileName));

    public static Key KeyOf(string earlier, string later) => Key.Of(0).With(earlier).With(later);

    /// <summary>Student's t against the hypothesis that two words occur independently, in a corpus of that size.</summary>
    public static double TScore(double together, double first, double second, double size) =>
        (together - (first * second / size)) / Math.Sqrt(together);

    /// <summary>The indexes of each two nouns, verbs, adjectives or adverbs that are near each other in a clause.</summary>
    public static IEnumerable<(int Earlier, int Later)> WordPairIndexes(Word[] words)
    {
        for (var earlier = 0; earlier < words.Length; earlier++)
        {
            var last = IsContent(words[earlier]) ? Math.Min(earlier + Reach, words.Length - 1) : earlier;
            for (var later = earlier + 1; later <= last && !Passage.EndsAt(words[later].Text[0]); later++)
            {
                if (IsContent(words[later]))
                {
                    yield return (earlier, later);
                }
            }
        }
    }

    /// <summary>The t-score of two folded words in this order; 0 if they are no collocation.</summary>
    public float Strength(string earlier, string later) => scores.TryGet(KeyOf(earlier, later), out var steps) ? steps * ScoreStep : 0;

    /// <summary>For each word, the strength of its strongest collocation with another.</summary>
    public float[] StrongestOf(Word[] words)
    {
        var strongest = new float[words.Length];
        foreach (var (earlier, later) in WordPairIndexes(words))
        {
            var strength = Strength(words[earlier].Text, words[later].Text);
            (strongest[earlier], strongest[later]) = (Math.Max(strongest[earlier], strength), Math.Max(strongest[later], strength));
        }

        return strongest;
    }

    private static bool IsContent(Word word) => word.Tag[0] is 'n' or 'v' or 'a' or 'd';
}
