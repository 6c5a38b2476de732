using System.Text.RegularExpressions;
using Zhupi.Checking.Text;
using Zhupi.Grading.Intake.Values;

namespace Zhupi.Grading.Intake.Naming;

/// <summary>What a piece of a file's name looks like.</summary>
internal enum NameKind
{
    Title,

    /// <summary>It could be anything.</summary>
    Plain,
    Person,
    Id,
}

/// <summary>Tells titles, people's names and students' ids apart by their looks.</summary>
internal sealed partial class NameKinds(Normalizer normalizer)
{
    private const int LongestChineseName = 6;

    private static readonly Dictionary<string, string[]> Words =
        NameList.Read("name-words.txt").ToDictionary(kind => kind[0], kind => kind[1..]);

    private static readonly HashSet<string> LatinTitleWords = [.. Words["title"].Where(word => !Han.Any(word))];
    private static readonly string[] ChineseTitleWords = [.. Words["title"].Where(word => Han.Any(word))];
    private static readonly string Surnames = string.Concat(Words["surname"]);

    public static bool IsStudentId(string text) => StudentId().IsMatch(text);

    /// <summary>Whether it has a digit and is one word, as an id is and a name is not.</summary>
    public static bool IsCode(string text) => text.Any(char.IsDigit) && !text.Any(character => character == ' ' || Han.Is(character));

    public static bool IsClass(string text) => ClassName().IsMatch(text);

    /// <summary>Whether it says only that the file is an essay: 作文, essay 2.</summary>
    public bool IsGeneric(string text) => Generic().IsMatch(normalizer.Fold(text));

    public bool IsArticle(string word) => Words["article"].Contains(normalizer.Fold(word));

    public NameKind KindOf(string text)
    {
        var folded = normalizer.Fold(text);
        return folded switch
        {
            _ when LatinWord().Matches(folded).Any(word => LatinTitleWords.Contains(word.Value)) => NameKind.Title,
            _ when ChineseTitleWords.Any(word => folded.Contains(word, StringComparison.Ordinal)) => NameKind.Title,
            _ when IsStudentId(folded) => NameKind.Id,
            _ when Han.All(folded) && folded.Length > LongestChineseName => NameKind.Title,
            { Length: >= 2 and <= 4 } when Han.All(folded) && Surnames.Contains(folded[0], StringComparison.Ordinal) => NameKind.Person,
            _ => PersonalName().IsMatch(folded) ? NameKind.Person : NameKind.Plain,
        };
    }

    [GeneratedRegex(@"^([A-Za-z]{1,3}-?[0-9]{2,}|[0-9]{5,}[A-Za-z]?|[^@\s]+@[^@\s]+\.[^@\s]+)$")]
    private static partial Regex StudentId();

    [GeneratedRegex(@"^([^\s_-]{1,12}班|class[ -]?([0-9]\w{0,3}|[a-z][0-9]{0,2}))$", RegexOptions.IgnoreCase)]
    private static partial Regex ClassName();

    [GeneratedRegex("^(essay|composition|text|draft|homework|submission|untitled|document|作文|作业|文章|文档)[ (-]*[0-9一二三四五六七八九十]*[)]?$")]
    private static partial Regex Generic();

    [GeneratedRegex("[a-z]+")]
    private static partial Regex LatinWord();

    /// <summary>Up to five words in an alphabet, or a Korean name.</summary>
    [GeneratedRegex(@"^(\p{Ll}[\p{Ll}\p{M}'’.]+([ ,-]+[\p{Ll}\p{M}'’.]+){0,4}|[가-힣]{2,4})$")]
    private static partial Regex PersonalName();
}
