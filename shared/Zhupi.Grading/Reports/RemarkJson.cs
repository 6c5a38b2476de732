using Zhupi.Grading.Intake;
using Zhupi.Grading.Localization;

namespace Zhupi.Grading.Reports;

/// <summary>A rejection or a warning as users' JSON has it.</summary>
internal sealed record RemarkJson(string Source, int Row, string Reason)
{
    public static RemarkJson Of(Remark remark, Audience audience) => new(remark.Source, remark.Row, remark.Explain(audience));
}
