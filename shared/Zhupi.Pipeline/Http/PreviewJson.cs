using Zhupi.Grading.Intake;
using Zhupi.Grading.Intake.Tables;
using Zhupi.Grading.Localization;
using Zhupi.Grading.Reports;

namespace Zhupi.Pipeline.Http;

/// <summary>The answer to a preview. Its counts are whole, and its lists hold the first <see cref="MostRows"/>.</summary>
internal sealed class PreviewJson(BatchPreview preview, Audience audience, string sensitivity)
{
    public const int MostRows = 200;

    public string? Refusal => preview.Refusal?.Explanation.Render(audience);

    public string Sensitivity => sensitivity;

    public object Counts => new
    {
        Essays = preview.EssayCount,
        Learners = preview.LearnerCount,
        Rejected = preview.Remarks.Count(remark => remark is Rejection),
        Warnings = preview.Remarks.Count(remark => remark is Warning),
    };

    public IEnumerable<object> Essays =>
        from listed in preview.Essays
        let essay = listed.Origin.Essay
        select new
        {
            essay.Source,
            essay.Row,
            listed.Origin.Column,
            essay.LearnerId,
            LearnerFrom = listed.Origin.LearnerFrom?.Render(audience),
            essay.LearnerName,
            essay.Class,
            essay.Level,
            essay.L1,
            essay.Title,
            essay.Date,
            essay.TeacherScore,
            listed.Characters,
            Start = essay.Text,
        };

    public IEnumerable<ColumnChoice> Columns => preview.Columns.Take(MostRows);

    public IEnumerable<RemarkJson> Rejected => Remarks<Rejection>();

    public IEnumerable<RemarkJson> Warnings => Remarks<Warning>();

    private IEnumerable<RemarkJson> Remarks<T>()
        where T : Remark => preview.Remarks.OfType<T>().Take(MostRows).Select(remark => RemarkJson.Of(remark, audience));
}
