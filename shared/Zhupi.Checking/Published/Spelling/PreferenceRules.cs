using Zhupi.Checking.Analysing;
using Zhupi.Checking.Deciding;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Parts.Lexicon;
using Zhupi.Checking.Parts.Particles;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Published.Spelling;

/// <summary>What is reported at once, whatever the scores: stray characters, sentence-final particles, and 的, 得 and 地.</summary>
internal sealed class PreferenceRules(ModelFolder model) : IModelPart<PreferenceRules>
{
    // The chooser's support for the written particle below which it is replaced.
    private const float LeastSupport = 0.05f;

    private readonly TraditionalForms forms = model.Part<TraditionalForms>();
    private readonly VariantCharacters variants = model.Part<VariantCharacters>();
    private readonly ParticleChooser particles = model.Part<ParticleChooser>();

    public static PreferenceRules Open(ModelFolder folder) => new(folder);

    public List<Diagnosis> Diagnose(AnalysedSentence sentence) =>
        [.. Enumerable.Range(0, sentence.Length).Select(at => DiagnoseCharacter(sentence, at)).OfType<Diagnosis>()];

    private Diagnosis? DiagnoseCharacter(AnalysedSentence sentence, int at)
    {
        if (FinalParticles.At(sentence, at) is { } final)
        {
            return new Diagnosis(forms.AsWritten(sentence, final), 1, "final-particle");
        }

        if (variants.StrayAt(sentence, at) is { } stray)
        {
            return new Diagnosis(stray, 1, "variant-character");
        }

        var written = sentence.Folded[at];
        return ParticleWindow.IsParticle(written) && sentence.WordAt(at).Text.Length == 1
            && particles.At(sentence, at) is var support && support[written] < LeastSupport
            ? new Diagnosis(new Edit(ErrorType.Spelling, at, at + 1, support.Best.ToString()), 1, "de-particle")
            : null;
    }
}
