using Zhupi.Checking.Analysing;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Rules;
using Zhupi.Checking.Rules.Patterns;
using Zhupi.Checking.Rules.Reading;

namespace Zhupi.Training.Constructions;

/// <summary>Reads the files in Spoilers/, which docs/constructions.md describes.</summary>
internal static class SpoilerReader
{
    private static readonly string Folder = $"{typeof(SpoilerReader).Namespace}.Spoilers.";

    public static List<Spoiler> ReadAll(CharacterTable characters)
    {
        var lists = WrittenRules.ReadSharedLists(characters);
        return [.. typeof(SpoilerReader).Assembly.GetManifestResourceNames()
            .Where(name => name.StartsWith(Folder, StringComparison.Ordinal)).Order(StringComparer.Ordinal)
            .SelectMany(name => ReadFile(name, lists))];
    }

    private static IEnumerable<Spoiler> ReadFile(string resource, WordLists shared)
    {
        using var reader = new StreamReader(typeof(SpoilerReader).Assembly.GetManifestResourceStream(resource)!);
        var file = Entry.Load(reader.ReadToEnd(), resource[Folder.Length..]).Fields("lists", "spoilers");
        var lists = WrittenRuleReader.ReadLists(file["lists"], shared);
        return file["spoilers"].Pairs().Select(pair => ReadSpoiler(pair.Key.Text, pair.Value, lists));
    }

    private static Spoiler ReadSpoiler(string id, Entry entry, WordLists lists)
    {
        var fields = entry.Fields("match", "unless", "drop", "example");
        var parser = new PatternParser(lists);
        return new Spoiler(
            id,
            [.. fields["match"].Items().Select(pattern => WrittenRuleReader.ReadPattern(pattern, parser))],
            [.. fields["unless"].Items().SelectMany(item => Notation.Split(item.Text)).Select(lists.Fold)],
            fields["drop"] is { IsEmpty: false, Text: "true" },
            fields["example"].Text.Split(Notation.Arrow, StringSplitOptions.TrimEntries) is [var correct, var spoilt]
                ? (correct, spoilt)
                : throw fields["example"].Mistake($"an example is a correct sentence, {Notation.Arrow} and the spoilt one"));
    }
}
