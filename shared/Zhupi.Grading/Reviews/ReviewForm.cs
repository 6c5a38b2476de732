namespace Zhupi.Grading.Reviews;

/// <summary>A review as a page or a script sends it. Nothing in it is trusted before <see cref="ReviewReader"/> has read it.</summary>
/// <param name="Findings">All the marks as the teacher leaves them.</param>
/// <param name="Shown">The checker's findings as the teacher saw them, in case the batch has been regraded since.</param>
internal sealed record ReviewForm(
    IReadOnlyList<MarkForm?>? Findings,
    string? Comment = null,
    string? Grade = null,
    bool? Finished = null,
    IReadOnlyList<MarkForm?>? Shown = null);

internal sealed record MarkForm(
    int? Offset, int? Length, string? Type, IReadOnlyList<string?>? Suggestions, string? Category = null, string? Note = null);
