using YamlDotNet.RepresentationModel;

namespace Zhupi.Checking.Explaining;

/// <summary>A subject that a teacher would teach, from categories.yaml, with the notes on its words from words.yaml.</summary>
internal sealed class Category(string id, YamlMappingNode texts, YamlMappingNode words)
{
    public static IReadOnlyDictionary<string, Category> All { get; } = ReadAll();

    public string Id => id;

    public LocalizedText Name { get; } = TextOf(texts["name"]);

    /// <summary>What each word is for, under its form in either script.</summary>
    public IReadOnlyDictionary<string, LocalizedText> Notes { get; } =
        words.SelectMany(note => ((string)note.Key!).Split(' ').Select(form => (form, TextOf(note.Value)))).ToDictionary();

    public LocalizedText ReasonFor(ErrorType type) =>
        TextOf(texts.Children.TryGetValue(type.ToId(), out var reason) ? reason : texts["any"]);

    /// <summary>The notes on the wanted word and then on the written one. Empty if they would not tell the two apart.</summary>
    /// <param name="fix">Null if only the place is known.</param>
    public List<LocalizedText> NotesOnChange(ErrorType type, string written, string? fix) =>
        type is ErrorType.Redundant or ErrorType.Order || !Notes.TryGetValue(fix ?? written, out var wanted)
        || (fix is not null && wanted == Notes.GetValueOrDefault(written))
            ? []
            : [.. new[] { fix, written }.OfType<string>().Where(Notes.ContainsKey).Select(NoteOn)];

    private static LocalizedText TextOf(YamlNode node) => new((string)node["en"]!, (string)node["zh-Hant"]!, (string)node["zh-Hans"]!);

    private static Dictionary<string, Category> ReadAll()
    {
        var words = Load("words.yaml").Children;
        return Load("categories.yaml")
            .Select(entry => new Category(
                (string)entry.Key!, (YamlMappingNode)entry.Value, words.TryGetValue(entry.Key, out var own) ? (YamlMappingNode)own : []))
            .ToDictionary(category => category.Id);
    }

    private static YamlMappingNode Load(string fileName)
    {
        using var reader = new StreamReader(typeof(Category).Assembly.GetManifestResourceStream(typeof(Category), fileName)!);
        var yaml = new YamlStream();
        yaml.Load(reader);
        return (YamlMappingNode)yaml.Documents[0].RootNode;
    }

    private LocalizedText NoteOn(string word) => Notes[word] with { English = $"{word} {Notes[word].English}" };
}
