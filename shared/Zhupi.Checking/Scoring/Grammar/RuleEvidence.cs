using Zhupi.Checking.Parts.Habits;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Scoring.Grammar;

/// <summary>How often markers agreed with the rule that matches here (-1 if none does), and whether one matches next to it.</summary>
internal sealed class RuleEvidence(ModelFolder model) : IEvidenceSource<GrammarCase>
{
    private readonly GrammarHabits habits = model.Part<GrammarHabits>();

    public void Describe(GrammarCase subject, Evidence evidence)
    {
        var record = subject.Candidate.Ruling is { } ruling ? habits[GrammarHabits.KeyOfRule(ruling.Rule)] : (ContextTally?)null;
        evidence.Add("precision", record is { } tally ? (tally.Marked(subject.Error.Type) + 1f) / (tally.Chances + 2) : -1);
        evidence.Add(
            "match-beside",
            subject.All.Exists(other =>
                other.Ruling is not null && !ReferenceEquals(other, subject.Candidate) && other.Error.Touches(subject.Error)));
    }
}
