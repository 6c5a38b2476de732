using Zhupi.Checking.Scoring.Spelling;

namespace Zhupi.Checking.Scoring.Joining;

/// <summary>The encoder's doubts about the character and its neighbours, and its guess at what was meant.</summary>
internal sealed class SpellingEncoderEvidence : IEvidenceSource<Ranked<SpellingCase>>
{
    private const float GuessFloor = -12;

    public void Describe(Ranked<SpellingCase> subject, Evidence evidence)
    {
        var (encoder, edit) = (subject.Case.Reading.Encoder!, subject.Case.Edit);
        var (odds, guess) = (0f, 0f);
        for (var at = edit.Start; at < edit.End; at++)
        {
            odds += encoder.OddsInside(ErrorType.Spelling, at) / edit.Length;
            guess += Math.Max(encoder.RespellingsAt(at).Of(subject.Case.Meant[at - edit.Start]), GuessFloor) / edit.Length;
        }

        evidence.Add("odds", odds);
        evidence.Add("guess", guess);
        evidence.Add("joint", Numbers.LogOdds(Numbers.Probability(odds) * MathF.Exp(guess)));
        evidence.Add(
            "odds-beside",
                Math.Max(encoder.OddsInside(ErrorType.Spelling, edit.Start - 1), encoder.OddsInside(ErrorType.Spelling, edit.End)));
        evidence.Add("selection-odds", encoder.OddsInside(ErrorType.Selection, edit.Start));
        evidence.Add("redundant-odds", encoder.OddsInside(ErrorType.Redundant, edit.Start));
    }
}
