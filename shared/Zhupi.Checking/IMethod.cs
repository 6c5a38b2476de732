using Zhupi.Checking.Analysing;
using Zhupi.Checking.Deciding;
using Zhupi.Checking.Text;

namespace Zhupi.Checking;

/// <summary>A way to find errors. It keeps no state between texts and is shared between threads.</summary>
internal interface IMethod
{
    /// <summary>For each sentence of a text, every edit worth considering, however unsure; they may overlap.</summary>
    /// <param name="needsCorrections">A method may spare itself the search for the corrections of any other diagnosis.</param>
    IEnumerable<IReadOnlyList<Diagnosis>> Diagnose(IReadOnlyList<AnalysedSentence> sentences, Func<Diagnosis, bool> needsCorrections);

    /// <summary>The same for the sentences that have Chinese in them.</summary>
    sealed IEnumerable<(AnalysedSentence Sentence, IReadOnlyList<Diagnosis> Diagnoses)> DiagnoseChinese(
        IEnumerable<AnalysedSentence> sentences, Func<Diagnosis, bool> needsCorrections)
    {
        var chinese = sentences.Where(sentence => Han.Any(sentence.Folded)).ToList();
        return chinese.Zip(Diagnose(chinese, needsCorrections));
    }
}
