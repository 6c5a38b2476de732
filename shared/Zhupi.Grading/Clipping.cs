namespace Zhupi.Grading;

/// <summary>Shortens text to a length, and an ellipsis, without parting a surrogate pair.</summary>
internal static class Clipping
{
    public static string Start(ReadOnlySpan<char> text, int length) =>
        text.Length <= length ? text.ToString() : $"{text[..(char.IsHighSurrogate(text[length - 1]) ? length - 1 : length)]}…";

    public static string End(ReadOnlySpan<char> text, int length) =>
        text.Length <= length ? text.ToString() : $"…{text[^(char.IsLowSurrogate(text[^length]) ? length - 1 : length)..]}";

    /// <summary>A value in quotation marks for a message, cut short so that an essay in the wrong column reaches no log.</summary>
    public static string Quote(string text) => $"“{Start(text.Trim().ReplaceLineEndings(" "), 24)}”";
}
