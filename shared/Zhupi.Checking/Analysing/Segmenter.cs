using JiebaNet.Segmenter;
using JiebaNet.Segmenter.PosSeg;
using Zhupi.Checking.Text;

namespace Zhupi.Checking.Analysing;

/// <summary>
/// Cuts folded text into tagged words with jieba. Its dictionary is shared by the process, so nothing is ever added to it.
/// </summary>
internal static class Segmenter
{
    private static readonly Lazy<PosSegmenter> Jieba = new(() =>
    {
        ConfigManager.ConfigFileBaseDir = Path.Combine(AppContext.BaseDirectory, "jieba");
        return new PosSegmenter();
    });

    /// <summary>Begins to load jieba's dictionary, which is the slowest part of starting, while the caller does the rest.</summary>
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
                AddChineseWords(folded[start..end], start, words);
            }
            else
            {
                words.Add(new Word(start, folded[start..end], tag));
            }

            start = end;
        }

        return [.. words];
    }

    // Only runs of the characters that jieba knows go to it (null here): it mishandles others.
    private static string? TagOfRun(char character) => character switch
    {
        >= '\u4E00' and <= '\u9FD5' => null,
        Folding.Digit => "m",
        Folding.Letter => "eng",
        _ => Han.Is(character) || character == Folding.Unknown ? "n" : Word.PunctuationTag,
    };

    private static void AddChineseWords(string run, int start, List<Word> words)
    {
        // The HMM for unknown words is a thousand times slower, and would hide misspelt words by joining their characters.
        foreach (var pair in Jieba.Value.Cut(run, hmm: false))
        {
            words.Add(new Word(start, pair.Word, pair.Flag == Word.PunctuationTag ? "n" : pair.Flag));
            start += pair.Word.Length;
        }
    }
}
