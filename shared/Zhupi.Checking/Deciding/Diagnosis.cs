using Zhupi.Checking.Explaining;

namespace Zhupi.Checking.Deciding;

/// <summary>A scored edit that may become a finding. Its replacements are in the writer's script.</summary>
/// <param name="Confidence">From 0 to 1.</param>
/// <param name="Rule">The stable id of what found it.</param>
internal sealed record Diagnosis(Edit Edit, double Confidence, string Rule)
{
    /// <summary>Further replacements, after the edit's own.</summary>
    public IReadOnlyList<string> Alternatives { get; init; } = [];

    /// <summary>Of two that overlap, the one with the greater is reported. It is the confidence unless something lifts it.</summary>
    public double Precedence { get => Math.Max(field, Confidence); init; }

    /// <summary>Set by a written rule; otherwise it is derived from the edit.</summary>
    public string? Category { get; init; }

    public LocalizedText? Message { get; init; }

    /// <summary>Surer edits that cure the same fault. If one of them is reported, this is not.</summary>
    public IReadOnlyList<Edit> NeedlessAfter { get; init; } = [];
}
