using Zhupi.Checking.Explaining;

namespace Zhupi.Checking;

/// <summary>One error in a text, with how to mend it.</summary>
public sealed record Finding
{
    internal const int MostSuggestions = 3;

    /// <summary>In UTF-16 units from 0, in the text as it was written.</summary>
    public required int Offset { get; init; }

    /// <summary>0 for a missing word.</summary>
    public required int Length { get; init; }

    public required string Original { get; init; }

    public required ErrorType Type { get; init; }

    /// <summary>The stable id of what a teacher would teach to prevent it, such as <c>measure-word</c>.</summary>
    public required string Category { get; init; }

    /// <summary>The stable id of the rule or check that found it.</summary>
    public required string Rule { get; init; }

    /// <summary>Up to three replacements in the writer's script, the likeliest first. An empty one means "delete".</summary>
    public required IReadOnlyList<string> Suggestions { get; init; }

    /// <summary>From 0 to 1. From the default method, the probability that a marker would mark just this.</summary>
    public required double Confidence { get; init; }

    /// <summary>A written rule's own reason, which takes the place of the category's.</summary>
    public LocalizedText? RuleMessage { get; init; }

    /// <summary>A reason worded for this very place, such as the word that was meant. It takes the place of the category's.</summary>
    public LocalizedText? Reason { get; init; }

    /// <summary>One sentence that says what to change and why.</summary>
    public string Explain(Language language) => Explanation.Of(this, language);
}
