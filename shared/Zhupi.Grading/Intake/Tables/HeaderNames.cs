using System.Text.RegularExpressions;
using Zhupi.Grading.Intake.Values;

namespace Zhupi.Grading.Intake.Tables;

/// <param name="Doubt">0 for the field's own name, and higher the less sure the header is to mean that field.</param>
internal sealed record HeaderMeaning(Field Field, int Doubt);

/// <summary>Knows what teachers call their columns.</summary>
internal sealed partial class HeaderNames(Normalizer normalizer)
{
    private const int Longest = 60;
    private const int DoubtOfPart = 100;

    private readonly Dictionary<string, HeaderMeaning> meanings = NameList.Read("headers.txt")
        .SelectMany(names => names.Select((name, doubt) => (normalizer.Key(name), new HeaderMeaning(FieldNamed(names[0]), doubt))))
        .ToDictionary();

    /// <summary>Also reads a header with a remark, as 作文（必填）, or in two languages, as 學號 Student ID.</summary>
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

        var parts = LanguageBoundary().Split(Remark().Replace(normalizer.Fold(header), ""))
            .Select(normalizer.Key)
            .Where(key => key.Length > 0)
            .Select(meanings.GetValueOrDefault)
            .ToList();
        return parts is [{ } first, ..] && parts.TrueForAll(part => part is not null)
            ? first with { Doubt = first.Doubt + DoubtOfPart }
            : null;
    }

    private static Field FieldNamed(string name) => Enum.GetValues<Field>().Single(field => IntakeSettings.NameOf(field) == name);

    [GeneratedRegex(@"(?<=.)[(\[【].*")]
    private static partial Regex Remark();

    [GeneratedRegex(@"/|(?<=\p{Lo})\W*(?=[a-z])|(?<=[a-z0-9])\W*(?=\p{Lo})")]
    private static partial Regex LanguageBoundary();
}
