using Zhupi.Checking.Parts.Ngrams;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Published.Frequencies;

/// <summary>How often strings of folded characters occur in native text. It stands in for the Google n-grams of the papers.</summary>
internal sealed class StringFrequencies(ModelFolder model, CompactTable? learners = null) : IModelPart<StringFrequencies>
{
    public const string FileName = "string-frequencies.bin";
    public const string Section = "counts";
    public const int Shortest = 2;
    public const int Longest = 6;

    /// <summary>A stored value is the natural logarithm of the count, in these steps.</summary>
    public const float LogStep = 1f / 2048;

    // Only common strings have their count stored. The character model already lists the rare ones; they count as about 3.
    private const float LogCountOfRare = 1.1f;

    // The learners' text is small, so a string that it has counts as some twenty times as common.
    private const float LogFactorOfLearners = 3;

    private readonly CompactTable common = new(model.Map(FileName), Section);
    private readonly CompactTable rare = new(model.Map(NativeCharacterModel.FileName), CharacterModel.Section);

    public static StringFrequencies Open(ModelFolder folder) => new(folder);

    /// <summary>Also knows the strings of up to four characters in learners' corrected text, which has their subjects.</summary>
    public static StringFrequencies WithLearnerText(ModelFolder folder) =>
        new(folder, new CompactTable(folder.Map(LearnerCharacterModel.FileName), CharacterModel.Section));

    /// <summary>The natural logarithm of the count of a string of two to six characters; null if it was not seen.</summary>
    public float? LogCount(ReadOnlySpan<char> text)
    {
        var key = CharacterModel.KeyOf(text);
        float? native = common.TryGet(key, out var steps) ? steps * LogStep : rare.TryGet(key, out _) ? LogCountOfRare : null;
        return learners is not null && learners.TryGet(key, out _) ? (native ?? 0) + LogFactorOfLearners : native;
    }

    /// <summary>The frequencies of all the substrings of a folded passage.</summary>
    public GramTotals Tally(ReadOnlySpan<char> passage) => Tally(passage, 0, passage.Length);

    /// <summary>The frequencies of the substrings that hold a part of the span or, if it is empty, reach across it.</summary>
    public GramTotals Tally(ReadOnlySpan<char> passage, int start, int end)
    {
        var totals = default(GramTotals);

        // A string that holds an unseen one is unseen too, which spares most look-ups.
        var lastUnseenStart = -1;
        for (var to = start + 1; to <= Math.Min(end + Longest - 1, passage.Length); to++)
        {
            for (var from = Math.Min(to - Shortest, end - 1); from >= Math.Max(to - Longest, 0); from--)
            {
                var logCount = from > lastUnseenStart ? LogCount(passage[from..to]) : null;
                lastUnseenStart = logCount is null ? Math.Max(lastUnseenStart, from) : lastUnseenStart;
                totals.Add(to - from, logCount);
            }
        }

        return totals;
    }

    /// <summary>The same, with a folded replacement in the place of the span.</summary>
    public GramTotals Tally(ReadOnlySpan<char> passage, int start, int end, ReadOnlySpan<char> replacement)
    {
        var before = passage[Math.Max(start - Longest + 1, 0)..start];
        var after = passage[end..Math.Min(end + Longest - 1, passage.Length)];
        Span<char> window = stackalloc char[before.Length + replacement.Length + after.Length];
        before.CopyTo(window);
        replacement.CopyTo(window[before.Length..]);
        after.CopyTo(window[^after.Length..]);
        return Tally(window, before.Length, before.Length + replacement.Length);
    }
}
