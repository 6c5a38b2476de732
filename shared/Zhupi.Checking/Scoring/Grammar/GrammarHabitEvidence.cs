using Zhupi.Checking.Parts.Habits;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Scoring.Grammar;

/// <summary>How often each context of the span occurred in the marked text, and how often it was marked as this type.</summary>
internal sealed class GrammarHabitEvidence(ModelFolder model) : IEvidenceSource<GrammarCase>
{
    /// <summary>In the order of <see cref="GrammarHabits.KeysOf"/>.</summary>
    private static readonly (string Rate, string Chances)[] Names = Array.ConvertAll(
        ["text", "word-before", "word-after", "tag-before", "tag-after", "tags-beside", "tags-only", "script"],
        context => ($"{context}.rate", $"{context}.chances"));

    private readonly GrammarHabits habits = model.Part<GrammarHabits>();

    public void Describe(GrammarCase subject, Evidence evidence)
    {
        Span<Key> contexts = stackalloc Key[GrammarHabits.Contexts];
        GrammarHabits.KeysOf(subject.Sentence, subject.Error.Start, subject.Error.End, contexts);
        for (var index = 0; index < contexts.Length; index++)
        {
            var tally = habits[contexts[index]];
            evidence.Add(Names[index].Rate, tally.Rate(subject.Error.Type));
            evidence.Add(Names[index].Chances, tally.Chances);
        }
    }
}
