using System.Globalization;
using System.Reflection;
using YamlDotNet.RepresentationModel;
using Zhupi.Checking.Explaining;

namespace Zhupi.Grading.Localization;

/// <summary>Texts in every language, from an embedded YAML file of <c>id: { en: …, zh-Hant: …, zh-Hans: … }</c>.</summary>
internal sealed class Catalog
{
    private readonly Dictionary<string, YamlNode> entries;

    public Catalog(Assembly assembly, string resource)
    {
        using var reader = new StreamReader(assembly.GetManifestResourceStream(resource)!);
        var yaml = new YamlStream();
        yaml.Load(reader);
        entries = ((YamlMappingNode)yaml.Documents[0].RootNode).ToDictionary(entry => (string)entry.Key!, entry => entry.Value);
    }

    public IEnumerable<string> Ids => entries.Keys;

    public bool Contains(string id) => entries.ContainsKey(id);

    /// <summary>The text with its {0}, {1}… left as they are.</summary>
    public string Template(string id, Language language) => (string)entries[id][language.ToTag()]!;

    public string Format(string id, Language language, params object?[] values) =>
        string.Format(CultureInfo.InvariantCulture, Template(id, language), values);
}
