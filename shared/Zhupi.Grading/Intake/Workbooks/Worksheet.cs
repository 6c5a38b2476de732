using Zhupi.Grading.Intake.Tables;

namespace Zhupi.Grading.Intake.Workbooks;

/// <param name="Rows">Read from the file each time that they are gone through.</param>
internal sealed record Worksheet(string Name, bool IsHidden, IEnumerable<Row> Rows);
