namespace Zhupi.Checking.Analysing;

/// <summary>A word of an <see cref="AnalysedSentence"/>: its position there, its folded text and its jieba tag.</summary>
internal readonly record struct Word(int Start, string Text, string Tag)
{
    public const string PunctuationTag = "x";

    public int End => Start + Text.Length;
}
