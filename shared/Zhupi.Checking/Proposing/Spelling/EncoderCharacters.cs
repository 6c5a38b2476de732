using Zhupi.Checking.Analysing;
using Zhupi.Checking.Parts.Neural;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Proposing.Spelling;

/// <summary>Offers the characters that the encoder thinks were meant.</summary>
internal sealed class EncoderCharacters(ModelFolder model) : IProposer<SpellingCandidate>
{
    private const int CharactersKept = 3;

    private readonly float likely = model.Manifest.Cutoffs.EncoderCharacter;
    private readonly LikeCharacters describer = new(model);

    public IEnumerable<SpellingCandidate> Propose(SentenceReading reading) => reading.Encoder is not { } encoder ? [] :
        from at in reading.Sentence.ChinesePositions
        let chance = encoder.LogChanceOfMisspelling(at)
        where chance > likely
        let repairs = encoder.RespellingsAt(at)
        let meant = repairs.Best(CharactersKept, [reading.Sentence.Folded[at]]).Where(text => chance + repairs.Of(text) > likely)
        from candidate in describer.AsCandidates(reading, at, _ => meant.Select(text => text[0]))
        select candidate;
}
