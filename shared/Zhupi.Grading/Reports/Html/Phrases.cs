using YamlDotNet.RepresentationModel;
using Zhupi.Checking.Explaining;

namespace Zhupi.Grading.Reports.Html;

/// <summary>The words of the pages, from phrases.yaml.</summary>
internal static class Phrases
{
    private static readonly YamlMappingNode All = Read();

    public static Dictionary<string, string> Translated(Language language) =>
        All.ToDictionary(phrase => (string)phrase.Key!, phrase => (string)phrase.Value[language.ToTag()]!);

    private static YamlMappingNode Read()
    {
        var yaml = new YamlStream();
        yaml.Load(new StringReader(Page.Asset("phrases.yaml")));
        return (YamlMappingNode)yaml.Documents[0].RootNode;
    }
}
