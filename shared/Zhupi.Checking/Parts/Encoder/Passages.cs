namespace Zhupi.Checking.Parts.Encoder;

/// <summary>Groups consecutive sentences into the passages that the encoder reads at once, so that each has its neighbours.</summary>
internal static class Passages
{
    /// <summary>In characters. A longer sentence is a passage by itself.</summary>
    public const int UsualLimit = 100;

    /// <summary>
    /// A title or a greeting has no closing mark, and would seem to run on into the next sentence, so it ends its passage.
    /// </summary>
    public static IEnumerable<List<T>> Group<T>(IEnumerable<T> sentences, Func<T, string> folded, int limit = UsualLimit)
    {
        var (passage, length) = (new List<T>(), 0);
        foreach (var sentence in sentences)
        {
            if (passage.Count > 0 && (length + folded(sentence).Length > limit || !EndsWithMark(folded(passage[^1]))))
            {
                yield return passage;
                (passage, length) = ([], 0);
            }

            passage.Add(sentence);
            length += folded(sentence).Length;
        }

        if (passage.Count > 0)
        {
            yield return passage;
        }
    }

    private static bool EndsWithMark(string folded) => char.IsPunctuation(folded[^1]);
}
