using Zhupi.Checking.Parts.Lexicon;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Scoring.Grammar;

/// <summary>Whether the span starts in a person's name.</summary>
internal sealed class NameEvidence(ModelFolder model) : IEvidenceSource<GrammarCase>
{
    private readonly PersonalNames names = model.Part<PersonalNames>();

    public void Describe(GrammarCase subject, Evidence evidence) =>
        evidence.Add("name-odds", names.OddsAt(subject.Sentence, Math.Min(subject.Error.Start, subject.Sentence.Length - 1)));
}
