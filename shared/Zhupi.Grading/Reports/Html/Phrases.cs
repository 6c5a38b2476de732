using Zhupi.Checking.Explaining;
using Zhupi.Grading.Localization;

namespace Zhupi.Grading.Reports.Html;

/// <summary>The words of the pages, from phrases.yaml.</summary>
internal static class Phrases
{
    public static Catalog Catalog { get; } = new(typeof(Phrases).Assembly, "Page/phrases.yaml");

    public static Dictionary<string, string> Translated(Language language) =>
        Catalog.Ids.ToDictionary(id => id, id => Catalog.Template(id, language));
}
