using Zhupi.Checking.Text;

namespace Zhupi.Checking.Analysing;

/// <summary>
/// Cuts folded text into tagged words as jieba does, but without its guesses at unknown words, which would hide misspelt ones.
/// </summary>
internal static class Segmenter
{
    private static readonly Lazy<JiebaDictionary> Jieba = new();

    /// <summary>Begins to load the dictionary while the caller does the rest of starting.</summary>
    public static void Prepare()
    {
        if (!Jieba.IsValueCreated)
        {
            _ = Task.Run(() => Jieba.Value);
        }
    }

    /// <summary>The words, which cover the text without a gap.</summary>
    public static Word[] Cut(string folded)
    {
        var words = new List<Word>(folded.Length);
        for (var start = 0; start < folded.Length;)
        {
            var tag = TagOfRun(folded[start]);
            var end = start + 1;
            while (tag != Word.PunctuationTag && end < folded.Length && TagOfRun(folded[end]) == tag)
            {
                end++;
            }

            if (tag is null)
            {
                Jieba.Value.Cut(folded.AsSpan(start..end), start, words);
            }
            else
            {
                words.Add(new Word(start, folded[start..end], tag));
            }

            start = end;
        }

        return [.. words];
    }

    // Only runs of the characters that jieba knows go to it (null here).
    private static string? TagOfRun(char character) => character switch
    {
        >= '\u4E00' and <= '\u9FD5' => null,
        Folding.Digit => "m",
        Folding.Letter => "eng",
        _ => Han.Is(character) || character == Folding.Unknown ? "n" : Word.PunctuationTag,
    };
}
