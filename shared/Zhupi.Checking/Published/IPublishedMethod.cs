using Zhupi.Checking.Analysing;
using Zhupi.Checking.Deciding;

namespace Zhupi.Checking.Published;

/// <summary>A paper's method. Each judges a sentence by itself.</summary>
internal interface IPublishedMethod : IMethod
{
    IReadOnlyList<Diagnosis> Diagnose(AnalysedSentence sentence);

    IEnumerable<IReadOnlyList<Diagnosis>> IMethod.Diagnose(
        IReadOnlyList<AnalysedSentence> sentences, Func<Diagnosis, bool> needsCorrections) => sentences.Select(Diagnose);
}
