using Zhupi.Checking.Analysing;
using Zhupi.Checking.Deciding;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Rules;
using Zhupi.Checking.Rules.Measuring;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Published.Grammar.Knged;

/// <summary>
/// Chang, Sung and Hong (2015). Confidence stands for their order of precedence: a wrong choice of word, then a wrong order, then the
/// best of the rules for redundant and missing words.
/// </summary>
internal sealed class KngedMethod(ModelFolder model) : IPublishedMethod
{
    private const string MinedRuleId = "mined-rule";
    private const double Selection = 0.9;
    private const double Order = 0.8;
    private const double OtherWritten = 0.7;

    // The paper's y: a rule for a redundant word must be this many times better than one for a missing word to precede it.
    private const double LeadOfMissing = 3;

    // F1 goes on rising until nearly every sentence is flagged, as in the paper. This holds false positives on dev under 60%.
    private const double LeastWeightedPrecision = 0.02;

    private readonly RuleSet written = model.Part<WrittenRules>().Set;
    private readonly MeasureWords measureWords = model.Part<MeasureWords>();
    private readonly MinedRules mined = model.Part<MinedRules>();
    private readonly TraditionalForms forms = model.Part<TraditionalForms>();

    public IReadOnlyList<Diagnosis> Diagnose(AnalysedSentence sentence) =>
    [
        .. measureWords.Match(sentence).Select(match => match.ToDiagnosis(Selection)),
        .. written.Match(sentence).Select(match => match.ToDiagnosis(PrecedenceOf(match.Edit.Type))),
        .. from match in mined.Match(sentence)
           let edit = match.Edit
           let precision = match.Best.Precision / (edit.Type == ErrorType.Redundant ? LeadOfMissing : 1)
           where precision >= LeastWeightedPrecision
           let replacement = forms.Unfold(sentence, edit.Start, edit.End, edit.Replacement!)
           select new Diagnosis(edit with { Replacement = replacement }, OtherWritten * precision, MinedRuleId),
    ];

    private static double PrecedenceOf(ErrorType type) => type switch
    {
        ErrorType.Selection or ErrorType.Spelling => Selection,
        ErrorType.Order => Order,
        _ => OtherWritten,
    };
}
