using System.Text.RegularExpressions;
using Zhupi.Checking.Analysing;
using Zhupi.Checking.Explaining;
using Zhupi.Checking.Rules.Patterns;
using Zhupi.Checking.Text;

namespace Zhupi.Checking.Rules.Reading;

/// <summary>Reads the <c>lists</c> and <c>rules</c> of a file.</summary>
internal static partial class WrittenRuleReader
{
    public static WordLists ReadLists(Entry entry, WordLists lists)
    {
        foreach (var (name, words) in entry.Pairs())
        {
            var entries = words.Items().SelectMany(item => Notation.Split(item.Text.Replace('、', ' ').Replace('，', ' '))).ToList();
            lists = entries.Count > 0 ? Parsed(words, "list", () => lists.With(IdOf(name), entries))
                : throw name.Mistake("the list is empty");
        }

        return lists;
    }

    public static List<WrittenRule> ReadRules(Entry entry, WordLists lists)
    {
        var ids = new HashSet<string>();
        return [.. entry.Items().Select(item => ReadRule(item, lists) is var rule && ids.Add(rule.Id)
            ? rule
            : throw item.Mistake($"there is already a rule {rule.Id}"))];
    }

    public static Pattern ReadPattern(Entry entry, PatternParser parser) => Parsed(entry, "pattern", () => parser.Parse(entry.Text));

    public static string CategoryOf(Entry entry) => Category.All.ContainsKey(entry.Text)
        ? entry.Text
        : throw entry.Mistake($"unknown category '{entry.Text}'; use {string.Join(", ", Category.All.Keys)}");

    private static WrittenRule ReadRule(Entry entry, WordLists lists)
    {
        var fields = entry.Fields("id", "category", "message", "match", "unless", "wrong", "right");
        var parser = new PatternParser(lists);
        List<Entry> patterns = [.. Required(fields["match"])];
        List<RuleExample> examples =
        [
            .. Required(fields["wrong"]).Select(WrongExampleOf),
            .. fields["right"].Items().Select(right => new RuleExample(right.Line, right.Text, IsWrong: false, null)),
        ];
        var sentences = examples.Select(example => example.Text + example.Corrected);
        return new WrittenRule
        {
            Id = IdOf(fields["id"]),
            Category = CategoryOf(fields["category"]),
            Message = MessageOf(fields["message"]),
            Patterns = [.. patterns.Select(pattern => ReadPattern(pattern, parser))],
            Unless = [.. fields["unless"].Items().Select(phrase => Parsed(phrase, "word", () => lists.Fold(phrase.Text)))],
            Examples = examples,
            Script = lists.Characters.ScriptOf(string.Concat(patterns.Select(item => item.Text).Concat(sentences))),
        };
    }

    private static IEnumerable<Entry> Required(Entry list) =>
        list.Items().Any() ? list.Items() : throw list.Mistake($"a rule needs at least one entry under {list.Name}");

    private static RuleExample WrongExampleOf(Entry entry) =>
        entry.Text.Split([Notation.Arrow, "＝＞", "→"], StringSplitOptions.TrimEntries) switch
        {
            [var text] => new RuleExample(entry.Line, text, IsWrong: true, null),
            [var text, var corrected] => new RuleExample(entry.Line, text, IsWrong: true, corrected),
            _ => throw entry.Mistake($"a wrong example is a sentence, {Notation.Arrow} and its correction"),
        };

    // A language that the author leaves out is served by the nearest one that is there.
    private static LocalizedText MessageOf(Entry entry)
    {
        if (!entry.IsMapping)
        {
            return new LocalizedText(entry.Text, entry.Text, entry.Text);
        }

        var texts = entry.Fields("en", "zh-Hant", "zh-Hans");
        return new LocalizedText(First("en", "zh-Hant", "zh-Hans"), First("zh-Hant", "zh-Hans", "en"), First("zh-Hans", "zh-Hant", "en"));

        string First(params string[] tags) => tags.Select(tag => texts[tag]).FirstOrDefault(text => !text.IsEmpty, texts[tags[0]]).Text;
    }

    private static string IdOf(Entry entry) => Id().IsMatch(entry.Text)
        ? entry.Text
        : throw entry.Mistake($"'{entry.Text}' cannot be a name: use up to 64 small letters, digits and hyphens, as in le-after-mei");

    private static T Parsed<T>(Entry entry, string kind, Func<T> parse)
    {
        try
        {
            return parse();
        }
        catch (FormatException error)
        {
            throw entry.Mistake($"bad {kind}: {error.Message}");
        }
    }

    [GeneratedRegex("^[a-z][a-z0-9-]{0,63}$")]
    private static partial Regex Id();
}
