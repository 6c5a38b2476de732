using System.Buffers;
using Zhupi.Checking.Analysing;

namespace Zhupi.Checking.Rules.Measuring;

/// <summary>A measure word after a number or a demonstrative, and the noun that it counts: 一個公車, or 一個很舊的公車.</summary>
/// <param name="Position">Of the measure word.</param>
internal readonly record struct MeasurePhrase(int Position, Word Noun)
{
    private const int LongestModifier = 4;

    private static readonly SearchValues<char> Counters = SearchValues.Create("0一二两三四五六七八九十几这那每哪");

    // Those that the noun decides. Any noun goes with a measure of kind or amount, such as 種, 些 or 杯.
    private static readonly SearchValues<char> Sortal = SearchValues.Create("个位只本张件条辆台部间家座栋支枝封首篇棵颗所堂门场双架朵顶把幅艘匹头份项");

    public static bool MayStartAt(ReadOnlySpan<char> folded, int position) =>
        position > 0 && Sortal.Contains(folded[position]) && Counters.Contains(folded[position - 1]);

    public static IEnumerable<MeasurePhrase> AllIn(AnalysedSentence sentence)
    {
        for (var position = 1; position < sentence.Length - 1; position++)
        {
            if (MayStartAt(sentence.Folded, position) && sentence.IsWordBoundary(position + 1)
                && HeadOf(sentence.Words.AsSpan(sentence.WordIndexAt(position + 1))) is { } noun)
            {
                yield return new MeasurePhrase(position, noun);
            }
        }
    }

    private static Word? HeadOf(ReadOnlySpan<Word> words)
    {
        // Only a description is passed over: in 一個朋友的書 either noun may be the one that is counted.
        var start = 0;
        while (start < Math.Min(words.Length, LongestModifier) && words[start].Tag is "a" or "d" or "zg" or "b" or "z")
        {
            start++;
        }

        start += start > 0 && words[start..] is [{ Text: "的" }, ..] ? 1 : 0;
        var end = start;
        while (end < words.Length && IsNoun(words[end]))
        {
            end++;
        }

        var goesOn = words[end..] is [{ Text: "的" or "、" or "“" } or { Tag: "eng" or "vn" or "k" }, ..];
        return end > start && !goesOn ? words[end - 1] : null;
    }

    private static bool IsNoun(Word word) => word.Tag.StartsWith('n');
}
