using Zhupi.Checking.Analysing;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Parts.Habits;

/// <summary>How often markers marked a span or a gap in each of several contexts, and what they wrote instead.</summary>
internal sealed class GrammarHabits(ModelFile file) : IModelPart<GrammarHabits>
{
    public const string FileName = "grammar-habits.bin";
    public const int Contexts = 8;
    public const int FixContexts = 3;
    public const char Separator = '|';

    private readonly KeyTable<ContextTally> tallies = new(file, "tallies");
    private readonly KeyTable<int> fixCounts = new(file, "fix-counts");
    private readonly ListTable<char> fixes = new(file, "fixes");

    public static GrammarHabits Open(ModelFolder folder) => new(folder.Map(FileName));

    /// <summary>The contexts of a span, or of a gap if it is empty, by words and by tags.</summary>
    public static void KeysOf(AnalysedSentence sentence, int start, int end, Span<Key> keys)
    {
        var (before, after) = Neighbours(sentence, start, end);
        var text = sentence.Folded.AsSpan(start..end);
        var tags = start == end ? Key.Of(0) : Key.Of(end - start).With(sentence.WordAt(start).Tag).With(sentence.WordAt(end - 1).Tag);
        var own = Key.Of(-1).With(text);
        keys[0] = start == end ? own.With(before.Text).With(after.Text) : own;
        keys[1] = own.With(1).With(before.Text);
        keys[2] = own.With(2).With(after.Text);
        keys[3] = start == end ? own.With(3).With(before.Tag).With(after.Text) : own.With(3).With(before.Tag);
        keys[4] = start == end ? own.With(4).With(before.Text).With(after.Tag) : own.With(4).With(after.Tag);
        keys[5] = own.With(5).With(before.Tag).With(after.Tag);
        keys[6] = tags.With(before.Tag).With(after.Tag)
            .With(start == end && after.End < sentence.Length ? sentence.WordAt(after.End).Tag : "");
        keys[7] = start == end ? own.With(7).With(after.Text).With((int)sentence.Script) : own.With(7).With((int)sentence.Script);
    }

    /// <summary>The contexts in which corrections are counted: the written text alone, and with the word on either side.</summary>
    public static void FixKeysOf(AnalysedSentence sentence, int start, int end, Span<Key> keys)
    {
        var (before, after) = Neighbours(sentence, start, end);
        keys[0] = Key.Of(0).With(sentence.Folded.AsSpan(start..end));
        keys[1] = keys[0].With(1).With(before.Text);
        keys[2] = keys[0].With(2).With(after.Text);
    }

    /// <summary>A rule is tallied as a context that occurs wherever the rule matches.</summary>
    public static Key KeyOfRule(string ruleId) => Key.Of(-2).With(ruleId);

    public ContextTally this[Key context] => tallies[context];

    public int CountOfFix(Key context, string folded) => fixCounts[context.With(folded)];

    /// <summary>The commonest folded corrections in a context, the commonest first.</summary>
    public string[] FixesIn(Key context) => fixes[context] is { IsEmpty: false } joined ? new string(joined).Split(Separator) : [];

    // Where a span ends inside a word, the rest of that word is its neighbour.
    private static (Word Before, Word After) Neighbours(AnalysedSentence sentence, int start, int end)
    {
        var before = start > 0 ? sentence.WordAt(start - 1) : new Word(0, "", Word.PunctuationTag);
        var after = end < sentence.Length ? sentence.WordAt(end) : new Word(end, "", Word.PunctuationTag);
        return (
            before.End > start ? new Word(before.Start, before.Text[..(start - before.Start)], "-") : before,
            after.Start < end ? new Word(end, after.Text[(end - after.Start)..], "-") : after);
    }
}

/// <summary>
/// How often a context occurred, and how often it was marked as each type. A gap's missing words count as redundant ones do.
/// </summary>
internal readonly record struct ContextTally(ushort Chances, ushort AddedOrDropped, ushort Selection, ushort Order)
{
    public int Marked(ErrorType type) => type switch { ErrorType.Selection => Selection, ErrorType.Order => Order, _ => AddedOrDropped };

    /// <summary>Smoothed, so that a context seen twice does not look certain.</summary>
    public float Rate(ErrorType type) => (Marked(type) + 0.02f) / (Chances + 4);
}
