using Zhupi.Grading.Tallies;

namespace Zhupi.Grading.Reports.Sheets;

internal static class ReviewColumns
{
    /// <summary>Columns that a report has only once a teacher has begun a review. In CSV they go last.</summary>
    public static IEnumerable<Column<T>> IfReviewed<T>(this ReportSource source, params Column<T>[] columns) =>
        source.Groups.Totals[Total.Reviews] > 0 ? columns.Select(column => column with { IsAnnotation = true }) : [];
}
