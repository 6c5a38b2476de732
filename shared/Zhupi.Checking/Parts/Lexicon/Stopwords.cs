namespace Zhupi.Checking.Parts.Lexicon;

/// <summary>The folded characters that Lin and Chu (2015) take to be seldom misspelt.</summary>
internal static class Stopwords
{
    public static bool IsPronoun(char folded) => folded is '你' or '我' or '他' or '她' or '它' or '祂';

    public static bool IsNumeral(char folded) => "一二三四五六七八九十".Contains(folded, StringComparison.Ordinal);

    public static bool Contains(char folded) => IsPronoun(folded) || IsNumeral(folded);
}
