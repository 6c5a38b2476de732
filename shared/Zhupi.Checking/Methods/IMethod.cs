using Zhupi.Checking.Deciding;
using Zhupi.Checking.Text;

namespace Zhupi.Checking.Methods;

/// <summary>A way of combining proposers and evidence. It keeps no state between sentences and is shared between threads.</summary>
internal interface IMethod
{
    /// <summary>Every edit worth considering, however unsure; they may overlap.</summary>
    IReadOnlyList<Diagnosis> Diagnose(AnalysedSentence sentence);

    /// <summary>The same for each sentence that has Chinese in it. What will not be reported may lack its corrections.</summary>
    IEnumerable<(AnalysedSentence Sentence, IReadOnlyList<Diagnosis> Diagnoses)> DiagnoseText(
        IEnumerable<AnalysedSentence> sentences, Thresholds reported = default)
    {
        var chinese = sentences.Where(sentence => Han.Any(sentence.Folded)).ToList();
        return chinese.Zip(DiagnoseEach(chinese, reported));
    }

    /// <summary>For a method that is quicker with many sentences at once.</summary>
    IEnumerable<IReadOnlyList<Diagnosis>> DiagnoseEach(IReadOnlyList<AnalysedSentence> sentences, Thresholds reported) =>
        sentences.Select(Diagnose);
}
