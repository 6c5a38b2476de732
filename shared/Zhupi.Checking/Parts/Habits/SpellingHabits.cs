using Zhupi.Checking.Analysing;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Parts.Habits;

/// <summary>
/// How often marked learners wrote each character, alone and beside a neighbour, and how often for which other. A character counts
/// folded, so that both scripts share the counts, except between two forms of one folded character (面 for 麵).
/// </summary>
internal sealed class SpellingHabits(ModelFile file) : IModelPart<SpellingHabits>
{
    public const string FileName = "spelling-habits.bin";

    /// <summary>In place of what was meant: counts every time that the character was written.</summary>
    public const char Written = '*';

    /// <summary>In place of what was meant or written: counts every mistake.</summary>
    public const char Anything = '?';

    private readonly KeyTable<int> counts = new(file, "counts");
    private readonly ListTable<char> meant = new(file, "meant");

    public static SpellingHabits Open(ModelFolder folder) => new(folder.Map(FileName));

    public static (Key Alone, Key Before, Key After) KeysOf(AnalysedSentence sentence, int at, char wrong, char right)
    {
        var alone = Key.Of(wrong).With(right);
        return (
            alone, alone.With(0).With(at > 0 ? sentence.Folded[at - 1] : '。'),
            alone.With(1).With(at + 1 < sentence.Length ? sentence.Folded[at + 1] : '。'));
    }

    /// <summary>The folded characters that a folded one was written for.</summary>
    public ReadOnlySpan<char> MeantBy(char folded) => meant[Key.Of(folded)];

    public int Count(char wrong, char right) => counts[Key.Of(wrong).With(right)];

    public (int Alone, int Before, int After) Count(AnalysedSentence sentence, int at, char wrong, char right)
    {
        var (alone, before, after) = KeysOf(sentence, at, wrong, right);
        return counts[alone] is var total and > 0 ? (total, counts[before], counts[after]) : default;
    }
}
