using Zhupi.Checking.Analysing;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Parts.Particles;

namespace Zhupi.Checking.Published.Spelling;

/// <summary>For the edits that proposers give, whose replacements are folded and as long as what they replace.</summary>
internal static class FoldedEdits
{
    public static Edit AsWritten(this TraditionalForms forms, AnalysedSentence sentence, Edit edit) =>
        edit with { Replacement = forms.Unfold(sentence, edit.Start, edit.End, edit.Replacement!) };

    /// <summary>Whether it puts one of 的, 得 and 地 for another that is a word of its own, which is for their rules to decide.</summary>
    public static bool ExchangesParticles(this Edit edit, AnalysedSentence sentence) =>
        edit.Replacement is [var right] && ParticleWindow.IsParticle(right)
        && sentence.WordAt(edit.Start).Text is [var wrong] && ParticleWindow.IsParticle(wrong);
}
