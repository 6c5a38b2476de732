using System.Text.RegularExpressions;
using YamlDotNet.Serialization;
using YamlDotNet.Serialization.NamingConventions;

namespace Zhupi.Grading.Intake.Layouts;

/// <summary>How one site lays out what is downloaded from it. Each YAML file in this folder is one; docs/input.md describes them.</summary>
internal sealed class Layout
{
    private const RegexOptions Options = RegexOptions.ExplicitCapture | RegexOptions.CultureInvariant;

    private Layout(Description description)
    {
        Name = description.Name;
        Path = description.Path is null ? null : new Regex(description.Path, Options | RegexOptions.IgnorePatternWhitespace);
        Marks = [.. description.Marks.Select(WholeHeader)];
        Columns = [.. description.Columns.Select(column => (Fields.Parse(column.Key)!.Value, column.Value.ConvertAll(WholeHeader)))];
        Answer = description.Answer is null ? null : WholeHeader(description.Answer);
        Question = description.Question is null ? null : WholeHeader(description.Question);
    }

    public static IReadOnlyList<Layout> All { get; } =
    [
        .. typeof(Layout).Assembly.GetManifestResourceNames()
            .Where(name => name.StartsWith("Layouts/", StringComparison.Ordinal)).Order(StringComparer.Ordinal).Select(Read),
    ];

    public string Name { get; }

    /// <summary>Matches the path of a submitted file. Its groups are named for fields; <c>account</c> tells namesakes apart.</summary>
    public Regex? Path { get; }

    /// <summary>A table is this site's if each of these matches one of its headers.</summary>
    public IReadOnlyList<Regex> Marks { get; }

    /// <summary>Headers that mean something else here than elsewhere, or nothing elsewhere. The surest comes first.</summary>
    public IReadOnlyList<(Field Field, List<Regex> Headers)> Columns { get; }

    /// <summary>The headers that essays can stand under.</summary>
    public Regex? Answer { get; }

    /// <summary>The headers over the questions. A question goes with the answer that has the same group <c>n</c>.</summary>
    public Regex? Question { get; }

    private static Regex WholeHeader(string pattern) => new($"^({pattern})$", Options);

    private static Layout Read(string resource)
    {
        using var reader = new StreamReader(typeof(Layout).Assembly.GetManifestResourceStream(resource)!);
        var yaml = new DeserializerBuilder().WithNamingConvention(CamelCaseNamingConvention.Instance).Build();
        return new(yaml.Deserialize<Description>(reader));
    }

    private sealed class Description
    {
        public string Name { get; init; } = "";

        public string? Path { get; init; }

        public List<string> Marks { get; init; } = [];

        public Dictionary<string, List<string>> Columns { get; init; } = [];

        public string? Answer { get; init; }

        public string? Question { get; init; }
    }
}
