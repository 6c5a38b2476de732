using Zhupi.Checking.Analysing;

namespace Zhupi.Checking.Rules.Patterns;

/// <summary>Folded phrases, and the words that have certain tags but for some exceptions.</summary>
internal sealed class WordClass
{
    /// <summary>Stands for every tag but punctuation's.</summary>
    public const string AnyTag = "*";

    private readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> phrases;
    private readonly HashSet<string> exceptions;
    private readonly string[] tags;
    private readonly bool takesAnyTag;

    public WordClass(IEnumerable<string> phrases, IEnumerable<string> tags, IEnumerable<string> exceptions)
    {
        this.phrases = phrases.ToHashSet(StringComparer.Ordinal).GetAlternateLookup<ReadOnlySpan<char>>();
        this.exceptions = [.. exceptions];
        this.tags = [.. tags];
        takesAnyTag = this.tags.Contains(AnyTag);
        Longest = Phrases.Select(phrase => phrase.Length).DefaultIfEmpty().Max();
    }

    public IEnumerable<string> Phrases => phrases.Set;

    public IReadOnlyList<string> Tags => tags;

    public IEnumerable<string> Exceptions => exceptions;

    public int Longest { get; }

    public bool Lists(ReadOnlySpan<char> phrase) => phrases.Contains(phrase);

    public bool Covers(Word word) =>
        (takesAnyTag ? word.Tag != Word.PunctuationTag : Array.IndexOf(tags, word.Tag) >= 0) && !exceptions.Contains(word.Text);
}
