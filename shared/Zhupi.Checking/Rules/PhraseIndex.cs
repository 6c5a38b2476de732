using System.Runtime.InteropServices;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Rules;

/// <summary>Finds any number of phrases in a text, at a cost that depends on the text alone.</summary>
internal sealed class PhraseIndex<T>
{
    // A trie, flattened: every prefix of a phrase has an entry, which is null unless a phrase ends there.
    private readonly Dictionary<ulong, List<T>?> prefixes = [];

    public PhraseIndex(IEnumerable<(string Phrase, T Value)> entries)
    {
        foreach (var (phrase, value) in entries)
        {
            var key = default(Key);
            foreach (var character in phrase)
            {
                key = key.With(character);
                prefixes.TryAdd(key.Value, null);
            }

            (CollectionsMarshal.GetValueRefOrNullRef(prefixes, key.Value) ??= new List<T>(1)).Add(value);
        }
    }

    /// <summary>Every occurrence, overlapping ones too, in the order of the text.</summary>
    public IEnumerable<(int Start, int End, T Value)> FindAll(string text)
    {
        for (var start = 0; start < text.Length; start++)
        {
            var key = default(Key);
            for (var at = start; at < text.Length && prefixes.TryGetValue((key = key.With(text[at])).Value, out var values); at++)
            {
                for (var index = 0; index < values?.Count; index++)
                {
                    yield return (start, at + 1, values[index]);
                }
            }
        }
    }
}
