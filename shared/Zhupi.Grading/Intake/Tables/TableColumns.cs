namespace Zhupi.Grading.Intake.Tables;

/// <summary>The columns of a table, whether or not it could be read. Only a preview is told of them.</summary>
internal sealed record TableColumns(string Source, IReadOnlyList<ColumnChoice> Columns) : BatchItem(Source, 1)
{
    private const int MostColumns = 200;

    /// <param name="example">The first row under the header.</param>
    public static TableColumns Of(string source, Header header, IReadOnlyList<string> example) => new(
        source,
        [
            .. from column in Enumerable.Range(0, Math.Min(Math.Max(header.Names.Count, example.Count), MostColumns))
               let name = header.NameOf(column).Trim()
               let cell = example.ElementAtOrDefault(column) ?? ""
               where name.Length > 0 || !Intake.Tables.Row.IsBlankCell(cell)
               let isPlain = name.Length is > 0 and <= 200 && !name.Contains('=', StringComparison.Ordinal)
                   && header.Names.Count(other => other.Trim() == name) == 1
               select new ColumnChoice(
                   isPlain ? name : $"{column + 1}", Clipping.Start(header.LabelOf(column), 40), Clipping.Start(cell, 20)),
        ]);
}

/// <param name="Value">What names it in the setting <c>columns</c>: its header if that will do, and otherwise its number.</param>
internal sealed record ColumnChoice(string Value, string Header, string Example);
