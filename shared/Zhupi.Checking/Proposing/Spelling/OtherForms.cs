using Zhupi.Checking.Analysing;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Proposing.Spelling;

/// <summary>Offers the standard form of a character, or the Traditional form that its word takes.</summary>
internal sealed class OtherForms(ModelFolder model) : IProposer<SpellingCandidate>
{
    // No network sees a form, which folding hides, so the guess is put about where a doubtful character's would be.
    private const float RivalFormPenalty = 4;

    private readonly VariantCharacters variants = model.Part<VariantCharacters>();

    public IEnumerable<SpellingCandidate> Propose(SentenceReading reading)
    {
        foreach (var at in reading.Sentence.ChinesePositions)
        {
            if (variants.StrayAt(reading.Sentence, at) is { } stray)
            {
                yield return new SpellingCandidate(stray, SpellingSource.Stray, 0, default, default);
            }
            else if (variants.RivalAt(reading.Sentence, at) is { WrittenProbability: < VariantCharacters.RareForm } rival)
            {
                var guess = MathF.Log(1 - rival.WrittenProbability) - RivalFormPenalty;
                yield return new SpellingCandidate(rival.Edit, SpellingSource.RivalForm, guess, default, default);
            }
        }
    }
}
