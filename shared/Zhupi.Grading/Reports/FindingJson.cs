using Zhupi.Checking;
using Zhupi.Checking.Explaining;
using Zhupi.Grading.Essays;

namespace Zhupi.Grading.Reports;

/// <summary>A finding as users' JSON has it. Serialise it with <see cref="ReportJson.Options"/>.</summary>
internal sealed record FindingJson(
    int Offset,
    int Length,
    string Original,
    string Type,
    string Category,
    string Rule,
    IReadOnlyList<string> Suggestions,
    double Confidence,
    string Message)
{
    /// <summary>The teacher's.</summary>
    public string? Note { get; init; }

    public static FindingJson Of(Mark mark, Language language) => Of(mark.Finding, language) with { Note = mark.Note };

    public static FindingJson Of(Finding finding, Language language) => new(
        finding.Offset,
        finding.Length,
        finding.Original,
        finding.Type.Id(),
        finding.Category,
        finding.Rule,
        finding.Suggestions,
        finding.Confidence,
        finding.Explain(language));
}
