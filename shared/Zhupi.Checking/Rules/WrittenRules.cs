using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Rules.Patterns;
using Zhupi.Checking.Rules.Reading;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Rules;

/// <summary>Zhupi's own written rules, from the files in Written/.</summary>
internal sealed class WrittenRules : IModelPart<WrittenRules>
{
    private const string ListsFile = "words.yaml";

    private static readonly string Folder = $"{typeof(WrittenRules).Namespace}.Written.";

    private WrittenRules(ModelFolder model)
    {
        Lists = ReadSharedLists(model.Part<CharacterTable>());
        var subjects = typeof(WrittenRules).Assembly.GetManifestResourceNames()
            .Where(name => name.StartsWith(Folder, StringComparison.Ordinal))
            .Select(name => name[Folder.Length..]).Except([ListsFile]).Order(StringComparer.Ordinal);
        Set = new RuleSet([.. subjects.SelectMany(subject => Read(subject, Lists).Rules)], model);
    }

    /// <summary>The lists that every file of rules may use, a school's too.</summary>
    public WordLists Lists { get; }

    public RuleSet Set { get; }

    public static WrittenRules Open(ModelFolder folder) => new(folder);

    public static WordLists ReadSharedLists(CharacterTable characters) => Read(ListsFile, new WordLists(characters)).Lists;

    private static (WordLists Lists, List<WrittenRule> Rules) Read(string fileName, WordLists shared)
    {
        using var reader = new StreamReader(typeof(WrittenRules).Assembly.GetManifestResourceStream(Folder + fileName)!);
        var file = Entry.Load(reader.ReadToEnd(), fileName).Fields("lists", "rules");
        var lists = WrittenRuleReader.ReadLists(file["lists"], shared);
        return (lists, WrittenRuleReader.ReadRules(file["rules"], lists));
    }
}
