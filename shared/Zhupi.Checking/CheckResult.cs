using Zhupi.Checking.Analysing;

namespace Zhupi.Checking;

/// <summary>What the checker made of one text.</summary>
public sealed class CheckResult
{
    internal CheckResult(IReadOnlyList<Finding> findings, double estimatedGrammarErrors, IReadOnlyList<AnalysedSentence> sentences) =>
        (Findings, EstimatedGrammarErrors, Sentences) = (findings, estimatedGrammarErrors, sentences);

    /// <summary>In the order of the text. No two overlap.</summary>
    public IReadOnlyList<Finding> Findings { get; }

    /// <summary>How many grammar errors a marker would be expected to mark, found or not. The sensitivity does not change it.</summary>
    public double EstimatedGrammarErrors { get; }

    /// <summary>What <see cref="Sensitivity.Thorough"/> would add, if it was asked for. None overlaps a finding or another.</summary>
    internal IReadOnlyList<Finding> UnsureFindings { get; init; } = [];

    internal IReadOnlyList<AnalysedSentence> Sentences { get; }

    /// <inheritdoc cref="AnalysedText.Wraps"/>
    internal int Wraps { get; init; }
}
