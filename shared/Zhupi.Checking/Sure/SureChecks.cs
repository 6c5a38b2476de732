using Zhupi.Checking.Analysing;
using Zhupi.Checking.Deciding;
using Zhupi.Checking.Parts.Lexicon;
using Zhupi.Checking.Rules.Measuring;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Sure;

/// <summary>Runs the sure checks beside a method, and lets them overrule it. Marked text has too few of their faults to teach it.</summary>
internal sealed class SureChecks(IMethod method, ModelFolder model) : IMethod
{
    private readonly ISureCheck[] checks =
    [
        new DoubledWords(model),
        new UnheardMeasures(model),
        new CompoundMeasures(model),
        .. model.Has(WordDictionary.FileName) ? [model.Part<MisspeltSayings>()] : Array.Empty<ISureCheck>(),
    ];

    public IEnumerable<IReadOnlyList<Diagnosis>> Diagnose(
        IReadOnlyList<AnalysedSentence> sentences, Func<Diagnosis, bool> needsCorrections) =>
        sentences.Zip(method.Diagnose(sentences, needsCorrections), Overrule);

    private IReadOnlyList<Diagnosis> Overrule(AnalysedSentence sentence, IReadOnlyList<Diagnosis> diagnoses)
    {
        List<Judgement> judgements = [.. checks.SelectMany(check => check.Judge(sentence))];
        return
        [
            .. judgements.Select(judgement => judgement.Cure).OfType<Diagnosis>().Select(cure => Seconded(cure, diagnoses)),
            .. diagnoses.Where(diagnosis => !judgements.Exists(judgement => judgement.Covers(diagnosis.Edit))),
        ];
    }

    // Being found twice must not make a fault less sure than the method alone had it.
    private static Diagnosis Seconded(Diagnosis cure, IReadOnlyList<Diagnosis> diagnoses) => cure with
    {
        Confidence = diagnoses.Where(other => other.Edit.HasSamePlace(cure.Edit)).Append(cure).Max(diagnosis => diagnosis.Confidence),
    };
}
