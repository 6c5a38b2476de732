using Zhupi.Checking;

namespace Zhupi.Grading.Essays;

/// <summary>A teacher's last word on an essay. It stands by itself, and so means the same under any later checker.</summary>
/// <param name="Marks">In the order of the text. No two overlap.</param>
internal sealed record Review(IReadOnlyList<Mark> Marks)
{
    public string? Comment { get; init; }

    /// <summary>As the teacher wrote it: 85, 8/10, A-.</summary>
    public string? Grade { get; init; }

    /// <summary>False while the teacher is still at it, when a mark that is left standing may not have been looked at.</summary>
    public bool Finished { get; init; } = true;

    /// <summary>The checker's findings when the review was begun, which are what the teacher passed judgement on.</summary>
    public IReadOnlyList<Finding> Shown { get; init; } = [];
}

/// <summary>An error that a teacher accepted or added.</summary>
internal sealed record Mark(Finding Finding, string? Note = null);
