using System.Text.RegularExpressions;
using Zhupi.Grading.Intake.Values;

namespace Zhupi.Grading.Intake.Tables;

/// <param name="Doubt">0 for the field's own name, and higher the less sure the header is to mean that field.</param>
internal sealed record HeaderMeaning(Field Field, int Doubt);

/// <summary>Knows what teachers call their columns, and how their forms ask for the same things.</summary>
internal sealed partial class HeaderNames(Normalizer normalizer)
{
    public const int Longest = 80;

    private const int LongestTitle = 200;
    private const int DoubtOfPart = 100;
    private const int DoubtOfRepeat = 200;

    private readonly Dictionary<string, HeaderMeaning> meanings = NameList.Read("headers.txt")
        .SelectMany(names => names.Select((name, doubt) => (normalizer.Key(name), new HeaderMeaning(Fields.Parse(names[0])!.Value, doubt))))
        .ToDictionary();

    /// <summary>A header as an essay's title: without the number that a form puts before its questions.</summary>
    public static string TitleOf(string header)
    {
        var line = string.Concat(header.ReplaceLineEndings(" ").Select(character => char.IsControl(character) ? ' ' : character));
        return Clipping.Start(QuestionNumber().Replace(line.Trim(), "").TrimEnd(':', '：', ' '), LongestTitle);
    }

    /// <summary>
    /// Also reads a header with a remark, as 作文（必填）; in two languages, as 學號 Student ID; or as a question, as 2、你的学号是？
    /// </summary>
    public HeaderMeaning? MeaningOf(string header)
    {
        if (header.Length > Longest)
        {
            return null;
        }

        if (meanings.TryGetValue(normalizer.Key(header), out var meaning))
        {
            return meaning;
        }

        var bare = Remark().Replace(QuestionNumber().Replace(normalizer.Fold(header), ""), "");
        var parts = MeaningOfPart(normalizer.Key(bare)) is { } whole ? [whole]
            : LanguageBoundary().Split(bare).Select(normalizer.Key).Where(key => key.Length > 0).Select(MeaningOfPart).ToList();
        return parts is [{ } first, ..] && parts.TrueForAll(part => part is not null)
            ? first with { Doubt = first.Doubt + DoubtOfPart }
            : null;
    }

    // A form that has a column Name of its own calls the teacher's question Name2.
    private HeaderMeaning? MeaningOfPart(string key) =>
        meanings.GetValueOrDefault(key)
        ?? meanings.GetValueOrDefault(Asking().Replace(key, ""))
        ?? (meanings.GetValueOrDefault(key.TrimEnd('1', '2')) is { Field: Field.LearnerName or Field.Email } repeated
            ? repeated with { Doubt = repeated.Doubt + DoubtOfRepeat }
            : null);

    [GeneratedRegex(@"^\s*([Qq]?[0-9]+\s*[、.．:：,)）]+|[Qq][0-9]+\s|[(（][0-9]+[)）]|[一二三四五六七八九十]+、)\s*(?=\S)")]
    private static partial Regex QuestionNumber();

    [GeneratedRegex("^(请问|请输入|请填写|请填入|请选择|请写下|请写出|whatis|whats|pleaseenter|enter)?(你的|您的|你叫什么|your)?|(是什么|是多少|是)$")]
    private static partial Regex Asking();

    [GeneratedRegex(@"(?<=.)[(\[【].*|(?<=.)/ ?[0-9.,]+$")]
    private static partial Regex Remark();

    [GeneratedRegex(@"/|(?<=\p{Lo})\W*(?=[a-z])|(?<=[a-z0-9])\W*(?=\p{Lo})")]
    private static partial Regex LanguageBoundary();
}
