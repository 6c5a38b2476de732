using System.Globalization;
using YamlDotNet.Core.Events;
using YamlDotNet.RepresentationModel;
using Zhupi.Checking.Analysing;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Rules.School;
using Zhupi.Checking.Storage;
using Zhupi.Checking.Text;

namespace Zhupi.Checking.Rules.Reading;

/// <summary>Reads a school's rules file, and runs the examples of its rules.</summary>
internal sealed class SchoolFileReader(ModelFolder model)
{
    private const int FormatVersion = 1;

    private readonly CharacterTable characters = model.Part<CharacterTable>();

    public SchoolFile Read(string yaml, string fileName)
    {
        var root = Entry.Load(yaml, fileName);
        CheckFormat(root);
        var fields = root.Fields("format", "allow", "pairs", "switches", "lists", "rules");
        var switches = fields["switches"].Fields("rules", "categories");
        var rules = fields["lists"].IsEmpty && fields["rules"].IsEmpty ? [] : ReadRules(fields["lists"], fields["rules"]);
        var script = characters.ScriptOf(yaml);
        return new SchoolFile(
            new PhraseIndex<bool>(AllowedIn(fields["allow"]).SelectMany(FoldingsOf).Select(phrase => (phrase, true))),
            new PhraseIndex<ConfusionPair>(fields["pairs"].Pairs().Select(pair => PairOf(pair.Key, pair.Value, script))
                .SelectMany(pair => FoldingsOf(pair.Wrong).Select(phrase => (phrase, pair)))),
            switches["rules"].Pairs().ToDictionary(pair => RuleIdOf(pair.Key, rules), pair => IsOn(pair.Value)),
            switches["categories"].Pairs().ToDictionary(pair => WrittenRuleReader.CategoryOf(pair.Key), pair => IsOn(pair.Value)),
            rules);
    }

    // Checked first, because a newer format may have keys that this one does not know.
    private static void CheckFormat(Entry root)
    {
        foreach (var (_, format) in root.Pairs().Where(pair => pair.Key.Text == "format"))
        {
            if (!int.TryParse(format.Text, CultureInfo.InvariantCulture, out var version) || version != FormatVersion)
            {
                throw format.Mistake($"the file has format {format.Text}; this Zhupi reads format {FormatVersion}");
            }
        }
    }

    private static IEnumerable<string> AllowedIn(Entry list) => list.Items().Select(item =>
        list.Node is not YamlSequenceNode { Style: SequenceStyle.Block } && item.Text.AsSpan().ContainsAny("，、, ")
            ? throw item.Mistake($"'{item.Text}' would be one entry; put each on a line of its own, after \"- \"")
            : item.Text);

    private static ConfusionPair PairOf(Entry wrong, Entry right, Script script)
    {
        List<string> fixes = [.. right.Items().Select(item => item.Text)];
        return !Han.All(wrong.Text) ? throw wrong.Mistake($"'{wrong.Text}' must be Chinese characters only")
            : fixes.Count == 0 || fixes.Contains(wrong.Text) ? throw wrong.Mistake($"{wrong.Text} needs a correction that differs from it")
            : new ConfusionPair(wrong.Text, fixes, script);
    }

    private static bool IsOn(Entry entry) => entry.Text.ToLowerInvariant() switch
    {
        "on" or "true" or "yes" => true,
        "off" or "false" or "no" => false,
        _ => throw entry.Mistake($"a switch is on or off, not '{entry.Text}'"),
    };

    private string RuleIdOf(Entry entry, List<WrittenRule> own) =>
        own.Exists(rule => rule.Id == entry.Text) || KnownRules.In(model).Contains(entry.Text)
            ? entry.Text
            : throw entry.Mistake($"unknown rule '{entry.Text}'; see zhupi rules list");

    private List<WrittenRule> ReadRules(Entry lists, Entry entries)
    {
        var rules = WrittenRuleReader.ReadRules(entries, WrittenRuleReader.ReadLists(lists, model.Part<WrittenRules>().Lists));
        foreach (var rule in rules)
        {
            var runner = new RuleExamples(rule, model);
            foreach (var example in rule.Examples)
            {
                var script = characters.ScriptOf(example.Text) == Script.Simplified ? Script.Simplified : rule.Script;
                if (runner.FailureOf(example, script) is { } failure)
                {
                    throw new RulesException(entries.FileName, example.Line, failure);
                }
            }
        }

        return rules;
    }

    // As a sentence would have it, in either script: they fold 著 differently.
    private IEnumerable<string> FoldingsOf(string phrase)
    {
        var visible = Han.All(phrase) ? phrase : string.Concat(phrase.Where(unit => !Han.IsInvisible(unit) && !char.IsLowSurrogate(unit)));
        return Enum.GetValues<Script>().Select(script => characters.Fold(visible, script)).Where(folded => folded.Length > 0).Distinct();
    }
}
