using Zhupi.Checking.Rules;

namespace Zhupi.Checking;

/// <summary>How a <see cref="Checker"/> judges.</summary>
public sealed record CheckerOptions
{
    /// <summary>Unless set, balanced for the default method and thorough for a published one.</summary>
    public Sensitivity? Sensitivity { get; init; }

    public CheckMethod Method { get; init; }

    public SchoolRules Rules { get; init; } = SchoolRules.None;

    /// <summary>Checks without the encoder, with thresholds of its own.</summary>
    public bool Fast { get; init; }

    public ExpectedScript Script { get; init; }
}

/// <summary>The script that a text should be in. A character of the other script is then an error.</summary>
public enum ExpectedScript
{
    /// <summary>Whichever most of the text is in.</summary>
    Auto,
    Traditional,
    Simplified,
}

/// <summary>How sure the checker must be before it reports an error.</summary>
public enum Sensitivity
{
    /// <summary>Almost no false alarms.</summary>
    Careful,

    /// <summary>Precision before recall.</summary>
    Balanced,

    /// <summary>The most errors found for the false alarms that it costs. For research, not for marking.</summary>
    Thorough,
}

/// <summary>Zhupi's own checker, or a published method alone, for comparison.</summary>
public enum CheckMethod
{
    Default,
    Hanspeller,
    NgramSpelling,
    NtouSpelling,
    Crf,
    NtouGrammar,
    Knged,
    WordOrder,
}
