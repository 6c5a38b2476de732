using Zhupi.Checking;

namespace Zhupi.Grading.Usage;

/// <summary>One use of the particle 了, classed as Tung, Chen and Yang class it.</summary>
/// <param name="Offset">Where it stands in the essay.</param>
internal readonly record struct LeUse(int Offset, LeKind Kind, LePattern Pattern)
{
    /// <summary>Whether the finding removes, replaces or moves this 了, rather than merely spanning it.</summary>
    public bool IsFaultedBy(Finding finding) =>
        finding.Offset <= Offset && Offset < finding.Offset + finding.Length
        && (finding.Category == "le" || finding.Suggestions is not [var fix, ..] || !fix.Contains('了'));

    public static bool IsInsertedBy(Finding finding) => finding is { Type: ErrorType.Missing, Suggestions: ["了", ..] };
}

internal enum LeKind
{
    /// <summary>了1, after a verb: the action is complete.</summary>
    Le1,

    /// <summary>了2, at the end of a clause: the situation has changed.</summary>
    Le2,

    /// <summary>了1+2: both at once.</summary>
    Le1And2,
}

/// <summary>Lü Shuxiang's six sentence patterns, in his order.</summary>
internal enum LePattern
{
    VerbLeObject,
    VerbObjectLe,
    VerbLeObjectLe,
    VerbLe,
    AdjectiveLe,
    NounLe,
}
