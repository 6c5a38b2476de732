using Zhupi.Checking.Analysing;

namespace Zhupi.Checking.Parts.Particles;

/// <summary>The attributes of Yeh and Yeh (2015): the two words on each side of 的, 得 or 地, and their tags.</summary>
internal static class ParticleWindow
{
    public const string Particles = "的得地";

    /// <summary>The word and the tag where the sentence has ended.</summary>
    private const string Edge = "#";

    public static readonly string[] Attributes = ["word-2", "tag-2", "word-1", "tag-1", "word+1", "tag+1", "word+2", "tag+2"];

    public static bool IsParticle(char character) => character is '的' or '得' or '地';

    /// <summary>The attributes' values, which are the same whichever character stands at the position.</summary>
    public static string[] At(AnalysedSentence sentence, int at)
    {
        // Round a word of its own, each side is already cut as it would be alone.
        var index = sentence.WordIndexAt(at);
        return sentence.Words[index].Text.Length == 1
            ? Between(sentence.Words.AsSpan(..index), sentence.Words.AsSpan((index + 1)..))
            : Between(Segmenter.Cut(sentence.Folded[..at]), Segmenter.Cut(sentence.Folded[(at + 1)..]));
    }

    public static string[] Between(ReadOnlySpan<Word> before, ReadOnlySpan<Word> after)
    {
        var edge = new Word(0, Edge, Edge);
        ReadOnlySpan<Word> window =
        [
            before.Length > 1 ? before[^2] : edge, before.Length > 0 ? before[^1] : edge,
            after.Length > 0 ? after[0] : edge, after.Length > 1 ? after[1] : edge,
        ];
        var values = new string[2 * window.Length];
        for (var index = 0; index < window.Length; index++)
        {
            (values[2 * index], values[(2 * index) + 1]) = (window[index].Text, window[index].Tag);
        }

        return values;
    }
}
