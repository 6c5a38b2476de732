using Zhupi.Checking.Parts.Neural;

namespace Zhupi.Checking.Scoring.Grammar;

/// <summary>The LSTM's doubts about the span, its edges and the whole sentence.</summary>
internal sealed class GrammarLstmEvidence : IEvidenceSource<GrammarCase>
{
    public void Describe(GrammarCase subject, Evidence evidence)
    {
        var (lstm, length, last) = (subject.Reading.Lstm, subject.Sentence.Length, subject.Last);
        var (type, start, end, _) = subject.Error;
        var (meanFit, worstFit) = (0f, 0f);
        for (var at = 0; at < length; at++)
        {
            meanFit += lstm.FitAt(at) / length;
            worstFit = at >= start && at <= last ? Math.Min(worstFit, lstm.FitAt(at)) : worstFit;
        }

        var (odds, (rival, nearby)) = (lstm.OddsOf(subject.Error), subject.RivalsBy(lstm));
        evidence.Add("mean-fit", meanFit);
        evidence.Add("mean-doubt", subject.All.Sum(candidate => Numbers.Probability(lstm.OddsOf(candidate.Error))) / length);
        evidence.Add("guessed-share", subject.Suspect.Corrections.Sum(tried => MathF.Exp(tried.Guess)));
        evidence.Add("odds", odds);
        evidence.Add("lead", odds - rival);
        evidence.Add("doubt-nearby", nearby);
        evidence.Add("inside-edges", Math.Min(lstm.OddsInside(type, start), lstm.OddsInside(type, last)));
        evidence.Add("inside-before", lstm.OddsInside(type, start - 1));
        evidence.Add("inside-after", lstm.OddsInside(type, last + 1));
        evidence.Add("worst-fit", worstFit);
        evidence.Add("fit-before", lstm.FitAt(start - 1));
        evidence.Add("fit-after", lstm.FitAt(end));
        evidence.Add("fit-of-nothing", lstm.FitOfNothing(start, end));
        evidence.Add("spelling-odds", Math.Max(lstm.OddsInside(ErrorType.Spelling, start), lstm.OddsInside(ErrorType.Spelling, last)));
        evidence.Add(
            "spelling-odds-beside", Math.Max(lstm.OddsInside(ErrorType.Spelling, start - 1), lstm.OddsInside(ErrorType.Spelling, end)));
        evidence.Add("order-odds", lstm.OddsInside(ErrorType.Order, start));
    }
}
