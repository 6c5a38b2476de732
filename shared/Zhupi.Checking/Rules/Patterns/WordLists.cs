using System.Collections.Immutable;
using Zhupi.Checking.Analysing;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Text;

namespace Zhupi.Checking.Rules.Patterns;

/// <summary>The named classes of words that patterns refer to as <c>&lt;name&gt;</c>.</summary>
internal sealed record WordLists(CharacterTable Characters)
{
    private const string TagPrefix = "tag:";

    private ImmutableDictionary<string, WordClass> Classes { get; init; } = [];

    public static bool IsReference(string entry) => entry is ['<', .., '>'];

    /// <param name="entries">Words, <c>&lt;list&gt;</c>, <c>tag:v</c>, or <c>-word</c> for an exception to the tags.</param>
    /// <exception cref="FormatException">An entry is none of these.</exception>
    public WordLists With(string name, IEnumerable<string> entries)
    {
        var (phrases, tags, exceptions) = (new List<string>(), new List<string>(), new List<string>());
        foreach (var entry in entries)
        {
            if (IsReference(entry))
            {
                var other = Resolve(entry);
                phrases.AddRange(other.Phrases);
                tags.AddRange(other.Tags);
                exceptions.AddRange(other.Exceptions);
            }
            else if (entry.StartsWith(TagPrefix, StringComparison.Ordinal))
            {
                tags.Add(entry[TagPrefix.Length..]);
            }
            else
            {
                (entry[0] == '-' ? exceptions : phrases).Add(Fold(entry.TrimStart('-')));
            }
        }

        return this with { Classes = Classes.SetItem($"<{name}>", new WordClass(phrases, tags.Distinct(), exceptions)) };
    }

    public WordClass Resolve(string reference) => Classes.GetValueOrDefault(reference) ?? throw new FormatException(
        $"there is no list {reference}; there are {string.Join(' ', Classes.Keys.Order(StringComparer.Ordinal))}");

    public string Fold(string phrase) =>
        phrase.Length > 0 && phrase.All(character => !char.IsAscii(character) || char.IsAsciiDigit(character))
            ? Characters.Fold(phrase, Script.Traditional)
            : throw new FormatException($"'{phrase}' is neither a Chinese word nor a <list>; spaces divide terms, and | choices");
}
