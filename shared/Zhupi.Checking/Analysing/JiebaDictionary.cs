using System.Globalization;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Analysing;

/// <summary>
/// jieba's words, with their counts and tags, and its way to cut by them. jieba.NET cuts the same, but takes a second to start.
/// </summary>
internal sealed class JiebaDictionary
{
    private const string UnknownTag = "n";

    // By the hash of a word, or of the start of one, which has no count.
    private readonly Dictionary<ulong, Entry> entries;
    private readonly List<string> tags = [UnknownTag];
    private readonly double logTotal;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public JiebaDictionary()
    {
        var text = File.ReadAllText(FilePath).AsSpan();
        var (total, tagNumbers) = (0.0, new Dictionary<string, int>().GetAlternateLookup<ReadOnlySpan<char>>());
        entries = new(text.Count('\n') * 3 / 2);
        foreach (var line in text.TrimEnd().EnumerateLines())
        {
            var (wordEnd, countEnd) = (line.IndexOf(' '), line.LastIndexOf(' '));
            var tag = line[(countEnd + 1)..];
            if (tagNumbers.TryAdd(tag, tags.Count))
            {
                tags.Add(tag is Word.PunctuationTag ? UnknownTag : tag.ToString());
            }

            var count = int.Parse(line[(wordEnd + 1)..countEnd], NumberStyles.None, CultureInfo.InvariantCulture);
            EntryOf(line[..wordEnd]) = new Entry(count, tagNumbers[tag]);
            total += count;
        }

        logTotal = Math.Log(total);
    }

    public static string FilePath => Path.Combine(AppContext.BaseDirectory, "jieba", "dict.txt");

    /// <summary>Adds the words of a run that stands at a position: those whose shares of all counts give the greatest product.</summary>
    public void Cut(ReadOnlySpan<char> run, int start, List<Word> words)
    {
        // Found from the end, so that it can be read off from the start.
        var best = new (double Total, int Length, int Tag)[run.Length + 1];
        for (var first = run.Length - 1; first >= 0; first--)
        {
            best[first] = (best[first + 1].Total - logTotal, 1, 0);
            var (key, isWord) = (default(Key), false);
            for (var last = first; last < run.Length && entries.TryGetValue((key = key.With(run[last])).Value, out var entry); last++)
            {
                if (entry.Count > 0 && Math.Log(entry.Count) - logTotal + best[last + 1].Total is var total
                    && (!isWord || total > best[first].Total))
                {
                    (best[first], isWord) = ((total, last + 1 - first, entry.Tag), true);
                }
            }
        }

        for (var first = 0; first < run.Length; first += best[first].Length)
        {
            words.Add(new Word(start + first, run.Slice(first, best[first].Length).ToString(), tags[best[first].Tag]));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ref Entry EntryOf(ReadOnlySpan<char> word)
    {
        var key = default(Key);
        foreach (var character in word[..^1])
        {
            entries.TryAdd((key = key.With(character)).Value, default);
        }

        return ref CollectionsMarshal.GetValueRefOrAddDefault(entries, key.With(word[^1]).Value, out _);
    }

    private readonly record struct Entry(int Count, int Tag);
}
