using Zhupi.Checking.Text;

namespace Zhupi.Checking.Deciding;

/// <summary>The least confidence at which a diagnosis is reported.</summary>
internal readonly record struct Thresholds(double Spelling, double Grammar)
{
    /// <summary>Where it differs. The two scripts' corpora were marked by other people, for other learners.</summary>
    public double? SimplifiedGrammar { get; init; }

    public Thresholds For(Script script) => new(Spelling, script == Script.Simplified ? SimplifiedGrammar ?? Grammar : Grammar);

    public bool Admit(Diagnosis diagnosis) => diagnosis.Confidence >= (diagnosis.Edit.Type == ErrorType.Spelling ? Spelling : Grammar);
}
