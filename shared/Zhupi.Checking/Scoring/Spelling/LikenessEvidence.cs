using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Proposing.Spelling;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Scoring.Spelling;

/// <summary>How alike the two characters sound and look, and how common each is.</summary>
internal sealed class LikenessEvidence(ModelFolder model) : IEvidenceSource<SpellingCase>
{
    private const int UnlikeInSound = 9;

    private readonly CharacterTable characters = model.Part<CharacterTable>();
    private readonly TraditionalForms forms = model.Part<TraditionalForms>();

    /// <summary>Learners mostly fall back on the Simplified form (面 for 麵); a rarer one (汙 for 污) is often a matter of taste.</summary>
    private enum WrittenForm
    {
        NotInDoubt = -1,
        Rarer,
        Commonest,
        Simplified,
    }

    public void Describe(SpellingCase subject, Evidence evidence)
    {
        var (sentence, at) = (subject.Sentence, subject.Edit.Start);
        ref readonly var one = ref characters[subject.Wrong];
        ref readonly var other = ref characters[subject.Right];
        var likeness = characters.LikenessOf(subject.Wrong, subject.Right) | Resemblance.Between(one, other);
        var sound = likeness & Likeness.Sound;
        var (said, meant) = (one.Readings[0], other.Readings[0]);
        evidence.Add("sound-distance", sound == Likeness.None ? UnlikeInSound : int.TrailingZeroCount((int)sound));
        evidence.Add("initial-distance", said.InitialDistance(meant));
        evidence.Add("final-distance", said.FinalDistance(meant));
        evidence.Add("same-tone", said.Tone == meant.Tone);
        evidence.Add("same-phonetic", likeness.HasFlag(Likeness.PhoneticComponent));
        evidence.Add("like-cangjie", likeness.HasFlag(Likeness.Cangjie));
        evidence.Add("same-four-corner", likeness.HasFlag(Likeness.FourCorner));
        evidence.Add("same-radical", one.Radical == other.Radical);
        evidence.Add("shared-cangjie-keys", Resemblance.SharedKeys(one.Cangjie, other.Cangjie));
        evidence.Add("stroke-difference", Math.Abs(one.Strokes - other.Strokes));
        evidence.Add("written-frequency", one.Frequency);
        evidence.Add("meant-frequency", other.Frequency);
        evidence.Add("frequency-gain", other.Frequency - one.Frequency);
        evidence.Add(
            "form-fit", subject.Candidate.ChangesOnlyForm ? MathF.Log(forms.Probability(sentence.Written[at], sentence, at) + 1e-6f) : 1);
        evidence.Add("written-form", (int)FormOf(subject));
    }

    private WrittenForm FormOf(SpellingCase subject)
    {
        var written = subject.Sentence.Written[subject.Edit.Start];
        return subject.Candidate.Source != SpellingSource.RivalForm ? WrittenForm.NotInDoubt
            : written == subject.Wrong ? WrittenForm.Simplified
            : written == forms.Of(subject.Wrong)[0] ? WrittenForm.Commonest
            : WrittenForm.Rarer;
    }
}
