using System.Text.RegularExpressions;
using Zhupi.Checking.Explaining;

namespace Zhupi.Grading.Intake.Values;

/// <summary>Gives a language one name, whether it comes in English, in Chinese, in itself or as a code.</summary>
internal sealed partial class NativeLanguages(Normalizer normalizer)
{
    private static readonly List<string[]> Languages = [.. NameList.Read("languages.txt")];

    private static readonly Dictionary<string, LocalizedText> Translations =
        Languages.ToDictionary(names => names[0], names => new LocalizedText(names[0], names[1], names[2]));

    private readonly Dictionary<string, string> englishNames = Languages
        .SelectMany(names => names.Select(name => (Key: KeyOf(normalizer.Key(name)), English: names[0])))
        .Distinct()
        .ToDictionary();

    public static IEnumerable<LocalizedText> Names => Translations.Values;

    /// <param name="name">As <see cref="Read"/> gives it. One that is not known stays as it is.</param>
    public static string Translate(string name, Language language) => Translations.GetValueOrDefault(name)?.In(language) ?? name;

    /// <summary>The English name of the first language that the text names, or else that name as it is given.</summary>
    public string Read(string text)
    {
        var first = Separator().Split(Normalizer.Clean(text)).Select(part => part.Trim()).FirstOrDefault(part => part.Length > 0) ?? text;

        // A code may head a tag, as in zh-TW, but the first word of "El Salvador" is no code.
        var word = first.Split(' ')[0];
        var head = word == first || word.Length > 3 || !word.All(char.IsAsciiLetter) ? Known(word.Split('-', '_')[0]) : null;
        return Known(text) ?? Known(first) ?? head ?? char.ToUpperInvariant(first[0]) + first[1..];
    }

    public string? Known(string name) => englishNames.GetValueOrDefault(KeyOf(normalizer.Key(name)));

    /// <summary>日语 and 日文 are one.</summary>
    private static string KeyOf(string key) => key is [.. { Length: > 0 } stem, '语' or '文' or '话'] ? stem : key;

    [GeneratedRegex(@"[/\\,;&+|(\[\n、，；／＆（・]| and |(?<=[语語文话話])[和与與及跟]")]
    private static partial Regex Separator();
}
