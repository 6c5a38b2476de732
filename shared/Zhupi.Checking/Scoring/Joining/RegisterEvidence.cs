using Zhupi.Checking.Analysing;

namespace Zhupi.Checking.Scoring.Joining;

/// <summary>How a sentence is written. In one that only a fluent writer would write, what is unusual is less often wrong.</summary>
internal sealed class RegisterEvidence<TCase>(Func<TCase, SentenceReading> readingOf) : IEvidenceSource<Ranked<TCase>>
{
    public void Describe(Ranked<TCase> subject, Evidence evidence)
    {
        var reading = readingOf(subject.Case);
        evidence.Add("nativeness", reading.Nativeness);
        evidence.Add("length", MathF.Log(reading.Sentence.Length));
    }
}
