using Zhupi.Checking.Parts.Neural;

namespace Zhupi.Checking.Scoring.Spelling;

/// <summary>The LSTM's doubts about the character and its neighbours, and how well the replacement fits.</summary>
internal sealed class SpellingLstmEvidence : IEvidenceSource<SpellingCase>
{
    public void Describe(SpellingCase subject, Evidence evidence)
    {
        var (lstm, start, end) = (subject.Reading.Lstm, subject.Edit.Start, subject.Edit.End);
        var blank = lstm.BlankAt(start, end);
        var (written, changed) = (blank.Fit(subject.Sentence.Folded.AsSpan(start..end)), blank.Fit(subject.Meant));
        evidence.Add("guess", subject.Candidate.Guess);
        evidence.Add("odds", lstm.OddsInside(ErrorType.Spelling, start));
        evidence.Add("guess-if-misspelt", subject.Candidate.Guess - lstm.LogChanceOfMisspelling(start));
        evidence.Add("written-fit", written);
        evidence.Add("changed-fit", changed);
        evidence.Add("fit-gain", changed - written);
        evidence.Add("odds-before", lstm.OddsInside(ErrorType.Spelling, start - 1));
        evidence.Add("odds-after", lstm.OddsInside(ErrorType.Spelling, start + 1));
        evidence.Add("fit-before", lstm.FitAt(start - 1));
        evidence.Add("fit-after", lstm.FitAt(start + 1));
        evidence.Add("selection-odds", lstm.OddsInside(ErrorType.Selection, start));
        evidence.Add("redundant-odds", lstm.OddsInside(ErrorType.Redundant, start));
        evidence.Add("missing-odds", Math.Max(lstm.OddsInside(ErrorType.Missing, start), lstm.OddsInside(ErrorType.Missing, end)));
    }
}
