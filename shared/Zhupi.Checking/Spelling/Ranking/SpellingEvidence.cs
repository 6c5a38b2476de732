using Zhupi.Checking.Characters;
using Zhupi.Checking.Habits;
using Zhupi.Checking.Network;
using Zhupi.Checking.Ranking;
using Zhupi.Checking.Spelling.Evidence;
using Zhupi.Checking.Spelling.Particles;
using Zhupi.Checking.Spelling.Proposers;
using Zhupi.Checking.Storage;
using Zhupi.Checking.Text;
using static Zhupi.Checking.Ranking.Numbers;

namespace Zhupi.Checking.Spelling.Ranking;

/// <summary>Gathers what speaks for and against a spelling candidate. Its script is no evidence, so both are judged alike.</summary>
internal sealed class SpellingEvidence(ModelFolder model)
{
    private const float NoRival = -15;

    private readonly CharacterTable characters = model.Part<CharacterTable>();
    private readonly TraditionalForms forms = model.Part<TraditionalForms>();
    private readonly SpellingHabits habits = model.Part<SpellingHabits>();
    private readonly PersonalNames names = model.Part<PersonalNames>();
    private readonly ParticleChooser particles = model.Part<ParticleChooser>();

    /// <param name="all">The sentence's candidates, this one among them.</param>
    public void Describe(TaggedSentence tagged, SpellingCandidate candidate, List<SpellingCandidate> all, EvidenceList evidence)
    {
        var (sentence, edit) = (tagged.Sentence, candidate.Edit);
        var (wrong, right) = (sentence.Folded[edit.Start], characters.Simplify(edit.Replacement![0]));
        var folded = candidate.ChangesOnlyForm ? wrong.ToString() : edit.Replacement;
        evidence.Clear();
        evidence.Add(
            EvidenceKind.Edit,
            (int)candidate.Source, sentence.WordAt(edit.Start).Text.Length,
            Flag(edit.Start == 0 || !Han.Is(sentence.Folded[edit.Start - 1])),
            Flag(edit.End == sentence.Length || !Han.Is(sentence.Folded[edit.End])), Flag(FinalParticles.At(sentence, edit.Start) == edit));
        AddNetwork(tagged, candidate, folded, evidence);
        AddRivals(candidate, all, evidence);
        candidate.Changed.CompareWith(candidate.Written, evidence);
        AddHabits(sentence, candidate, right, evidence);
        AddLikeness(sentence, candidate, right, evidence);
        evidence.Add(
            EvidenceKind.NamesAndPronouns,
            names.OddsAt(sentence, edit.Start), Flag(Stopwords.IsPronoun(wrong)), Flag(Stopwords.IsNumeral(wrong)),
            Flag(Stopwords.IsPronoun(right)),
            Gender.SupportByNouns(sentence, edit.Start, right), Gender.SupportByPronouns(sentence, edit.Start, right));
        var support = wrong is '的' or '得' or '地' && right is '的' or '得' or '地'
            ? particles.At(sentence, edit.Start)
            : (ParticleSupport?)null;
        evidence.Add(EvidenceKind.DeRules, support?[wrong] ?? -1, support?[right] ?? -1);
        AddSurroundings(sentence, edit, folded, evidence);
        evidence.Add(EvidenceKind.SoundAndShape, (int)RivalryOf(sentence, candidate));
    }

    private static void AddNetwork(TaggedSentence tagged, SpellingCandidate candidate, string folded, EvidenceList evidence)
    {
        var (start, end) = (candidate.Edit.Start, candidate.Edit.End);
        var blank = tagged.Reading.BlankAt(start, end);
        var (written, changed) = (blank.Fit(tagged.Sentence.Folded.AsSpan(start..end)), blank.Fit(folded));
        var odds = tagged.OddsInside(ErrorType.Spelling, start);
        evidence.Add(
            EvidenceKind.Network,
            candidate.Guess, odds, candidate.Guess - MathF.Log(Probability(odds)), written, changed, changed - written,
            tagged.OddsInside(ErrorType.Spelling, start - 1), tagged.OddsInside(ErrorType.Spelling, start + 1), tagged.FitAt(start - 1),
            tagged.FitAt(start + 1),
            tagged.OddsInside(ErrorType.Selection, start), tagged.OddsInside(ErrorType.Redundant, start),
            Math.Max(tagged.OddsInside(ErrorType.Missing, start), tagged.OddsInside(ErrorType.Missing, end)));
    }

    // One wrong character disturbs its neighbours too; the edit that explains the most is the real one.
    private static void AddRivals(SpellingCandidate candidate, List<SpellingCandidate> all, EvidenceList evidence)
    {
        var (here, beside, strength) = (NoRival, NoRival, candidate.Strength);
        foreach (var other in all)
        {
            if (!ReferenceEquals(other, candidate) && !other.ChangesOnlyForm && other.Edit.Touches(candidate.Edit))
            {
                (here, beside) = other.Edit.Overlaps(candidate.Edit)
                    ? (Math.Max(here, other.Strength), beside)
                    : (here, Math.Max(beside, other.Strength));
            }
        }

        evidence.Add(EvidenceKind.Network | EvidenceKind.Ngrams, strength, strength - here, strength - beside);
    }

    // A writer who has the word right nearby probably meant it here too.
    private static void AddSurroundings(AnalysedSentence sentence, Edit edit, string folded, EvidenceList evidence)
    {
        var before = edit.Start > 0 && Han.Is(sentence.Folded[edit.Start - 1]) ? sentence.Folded[edit.Start - 1] : '*';
        var after = edit.End < sentence.Length && Han.Is(sentence.Folded[edit.End]) ? sentence.Folded[edit.End] : '*';
        int Pairs(string text) => sentence.CountNearby([before, text[0]]) + sentence.CountNearby([text[^1], after]);
        var written = sentence.Folded[edit.Start..edit.End];
        evidence.Add(
            EvidenceKind.Surroundings, Pairs(folded), Math.Min(sentence.CountNearby([before, written[0]]), 3),
            Math.Min(sentence.CountNearby([written[^1], after]), 3));
    }

    private WrittenForm RivalryOf(AnalysedSentence sentence, SpellingCandidate candidate)
    {
        var (written, folded) = (sentence.Written[candidate.Edit.Start], sentence.Folded[candidate.Edit.Start]);
        return candidate.Source != SpellingSource.RivalForm ? WrittenForm.NotInDoubt
            : written == folded ? WrittenForm.Simplified
            : written == forms.Of(folded)[0] ? WrittenForm.Commonest
            : WrittenForm.Rarer;
    }

    private void AddHabits(AnalysedSentence sentence, SpellingCandidate candidate, char right, EvidenceList evidence)
    {
        var (at, wrong) = (candidate.Edit.Start, sentence.Folded[candidate.Edit.Start]);
        var pair = candidate.ChangesOnlyForm
            ? habits.Count(sentence, at, sentence.Written[at], candidate.Edit.Replacement![0])
            : habits.Count(sentence, at, wrong, right);
        var written = habits.Count(sentence, at, wrong, SpellingHabits.Written);
        var meant = habits.Count(sentence, at, right, SpellingHabits.Written);
        var mistaken = habits.Count(sentence, at, wrong, SpellingHabits.Anything);
        var missed = habits.Count(sentence, at, SpellingHabits.Anything, right);
        evidence.Add(
            EvidenceKind.LearnerHabits,
            pair.Alone, pair.Alone / (written.Alone + 2f), pair.Alone / (meant.Alone + 2f), pair.Before + pair.After,
            pair.Before / (written.Before + 1f), pair.After / (written.After + 1f), habits.Count(right, wrong),
            written.Alone, Math.Max(written.Before - mistaken.Before, written.After - mistaken.After),
            Math.Min(written.Before, written.After),
            Math.Max(meant.Before, meant.After), mistaken.Alone / (written.Alone + 2f), missed.Alone / (meant.Alone + 2f),
            Math.Max(missed.Before / (meant.Before + 1f), missed.After / (meant.After + 1f)));
    }

    private void AddLikeness(AnalysedSentence sentence, SpellingCandidate candidate, char right, EvidenceList evidence)
    {
        var at = candidate.Edit.Start;
        ref readonly var one = ref characters[sentence.Folded[at]];
        ref readonly var other = ref characters[right];
        var likeness = characters.LikenessOf(sentence.Folded[at], right) | Resemblance.Between(one, other);
        var sound = likeness & Likeness.Sound;
        var (said, meant) = (one.Readings[0], other.Readings[0]);
        evidence.Add(
            EvidenceKind.SoundAndShape,
            sound == Likeness.None ? 9 : int.TrailingZeroCount((int)sound), said.InitialDistance(meant), said.FinalDistance(meant),
            Flag(said.Tone == meant.Tone),
            Flag(likeness.HasFlag(Likeness.PhoneticComponent)), Flag(likeness.HasFlag(Likeness.Cangjie)),
            Flag(likeness.HasFlag(Likeness.FourCorner)),
            Flag(one.Radical == other.Radical), Resemblance.SharedKeys(one.Cangjie, other.Cangjie), Math.Abs(one.Strokes - other.Strokes),
            one.Frequency, other.Frequency, other.Frequency - one.Frequency,
            candidate.ChangesOnlyForm ? MathF.Log(forms.Probability(sentence.Written[at], sentence, at) + 1e-6f) : 1);
    }

    /// <summary>Learners mostly fall back on the Simplified form (面 for 麵); a rarer one (汙 for 污) is often a matter of taste.</summary>
    private enum WrittenForm
    {
        NotInDoubt = -1,
        Rarer,
        Commonest,
        Simplified,
    }
}
