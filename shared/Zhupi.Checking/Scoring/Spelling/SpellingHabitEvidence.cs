using Zhupi.Checking.Parts.Habits;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Scoring.Spelling;

/// <summary>How often marked learners wrote these two characters, and the one for the other, alone and beside these neighbours.</summary>
internal sealed class SpellingHabitEvidence(ModelFolder model) : IEvidenceSource<SpellingCase>
{
    private readonly SpellingHabits habits = model.Part<SpellingHabits>();

    public void Describe(SpellingCase subject, Evidence evidence)
    {
        var (sentence, at, wrong, right) = (subject.Sentence, subject.Edit.Start, subject.Wrong, subject.Right);
        var pair = subject.Candidate.ChangesOnlyForm
            ? habits.Count(sentence, at, sentence.Written[at], subject.Edit.Replacement![0])
            : habits.Count(sentence, at, wrong, right);
        var written = habits.Count(sentence, at, wrong, SpellingHabits.Written);
        var meant = habits.Count(sentence, at, right, SpellingHabits.Written);
        var mistaken = habits.Count(sentence, at, wrong, SpellingHabits.Anything);
        var missed = habits.Count(sentence, at, SpellingHabits.Anything, right);
        evidence.Add("pair", pair.Alone);
        evidence.Add("pair-per-written", pair.Alone / (written.Alone + 2f));
        evidence.Add("pair-per-meant", pair.Alone / (meant.Alone + 2f));
        evidence.Add("pair-in-context", pair.Before + pair.After);
        evidence.Add("pair-rate-before", pair.Before / (written.Before + 1f));
        evidence.Add("pair-rate-after", pair.After / (written.After + 1f));
        evidence.Add("reverse-pair", habits.Count(right, wrong));
        evidence.Add("written", written.Alone);
        evidence.Add("rightly-written-in-context", Math.Max(written.Before - mistaken.Before, written.After - mistaken.After));
        evidence.Add("written-in-rarer-context", Math.Min(written.Before, written.After));
        evidence.Add("meant-in-context", Math.Max(meant.Before, meant.After));
        evidence.Add("mistaken-rate", mistaken.Alone / (written.Alone + 2f));
        evidence.Add("missed-rate", missed.Alone / (meant.Alone + 2f));
        evidence.Add("missed-rate-in-context", Math.Max(missed.Before / (meant.Before + 1f), missed.After / (meant.After + 1f)));
    }
}
