using Zhupi.Checking.Explaining;

namespace Zhupi.Grading.Reports.Html;

/// <summary>
/// The messages of a page in its other languages, so that it can switch with no server. They are filed under their wording in the page's
/// own language, and so one that recurs is held once.
/// </summary>
internal sealed class Translations(Language original)
{
    private readonly Dictionary<string, string[]> byOriginal = [];
    private readonly Language[] others = [.. Enum.GetValues<Language>().Except([original])];

    public void Add(Func<Language, string> wording)
    {
        var text = wording(original);
        if (!byOriginal.ContainsKey(text))
        {
            byOriginal[text] = Array.ConvertAll(others, language => wording(language));
        }
    }

    public object ToJson() => new { Languages = others.Select(LanguageTag.ToTag), Texts = byOriginal };
}
