using Zhupi.Grading.Intake.Tables;

namespace Zhupi.Grading.Intake.Workbooks;

/// <summary>Cells of one column that are merged, as a learner's id is beside that learner's essays.</summary>
/// <param name="Column">From 0.</param>
internal readonly record struct MergedCells(int Column, int FirstRow, int LastRow)
{
    /// <summary>Repeats each merged value in the rows that it spans. An essay is not repeated, since it would be counted again.</summary>
    public static IEnumerable<Row> FillDown(IEnumerable<Row> rows, IEnumerable<MergedCells> merges, HeaderNames headers)
    {
        var startingAt = merges.Where(merge => merge.LastRow > merge.FirstRow).ToLookup(merge => merge.FirstRow);
        var open = new Dictionary<int, (int LastRow, string Value)>();
        foreach (var row in rows.Where(row => !row.IsBlank))
        {
            List<string> cells = [.. row.Cells];
            foreach (var (column, (_, value)) in open.Where(merge => merge.Value.LastRow >= row.Number))
            {
                Put(cells, column, value);
            }

            foreach (var merge in startingAt[row.Number])
            {
                if (row.Cells.ElementAtOrDefault(merge.Column) is { } value && !Row.IsProse(value) && headers.MeaningOf(value) is null)
                {
                    open[merge.Column] = (merge.LastRow, value);
                }
            }

            yield return row with { Cells = cells };
        }
    }

    public static void Put(List<string> cells, int column, string value)
    {
        cells.AddRange(Enumerable.Repeat("", Math.Max(column + 1 - cells.Count, 0)));
        cells[column] = value;
    }
}
