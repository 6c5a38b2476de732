using Zhupi.Checking.Parts.Particles;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Scoring.Spelling;

/// <summary>What the induced rules say of a choice between 的, 得 and 地; -1 for any other edit.</summary>
internal sealed class DeParticleEvidence(ModelFolder model) : IEvidenceSource<SpellingCase>
{
    private readonly ParticleChooser particles = model.Part<ParticleChooser>();

    public void Describe(SpellingCase subject, Evidence evidence)
    {
        var support = subject is { Wrong: '的' or '得' or '地', Right: '的' or '得' or '地' }
            ? particles.At(subject.Sentence, subject.Edit.Start)
            : (ParticleSupport?)null;
        evidence.Add("written-support", support?[subject.Wrong] ?? -1);
        evidence.Add("meant-support", support?[subject.Right] ?? -1);
    }
}
