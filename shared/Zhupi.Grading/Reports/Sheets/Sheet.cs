namespace Zhupi.Grading.Reports.Sheets;

/// <summary>A table, for a CSV file or a workbook. A cell is a string, a number, a truth value, a date, a term or null.</summary>
/// <param name="KeyColumns">How many of the first columns say what a row is about, and so stay in view and on every page.</param>
internal sealed record Sheet(string Name, int KeyColumns, IReadOnlyList<Column> Columns, IAsyncEnumerable<object?[]> Rows)
{
    public static Sheet Of<T>(string name, IAsyncEnumerable<T> items, params IReadOnlyList<Column<T>> columns) =>
        Of(name, keyColumns: 2, items, columns);

    public static Sheet Of<T>(string name, int keyColumns, IAsyncEnumerable<T> items, params IReadOnlyList<Column<T>> columns) =>
        new(name, keyColumns, columns, items.Select(item => columns.Select(column => column.Cell(item)).ToArray()));
}

/// <param name="Width">In Latin letters, if the cells need more room than a figure.</param>
internal record Column(string Header, int Width)
{
    /// <summary>Only some reports have it, such as those with names. In CSV it goes last, so that no other column moves.</summary>
    public bool IsAnnotation { get; init; }

    /// <summary>Of more use to a program than to a reader, so the workbook hides it and does not print it.</summary>
    public bool IsHidden { get; init; }

    /// <summary>Too long to wrap or to print. It goes last.</summary>
    public bool IsWholeEssay { get; init; }
}

internal sealed record Column<T>(string Header, Func<T, object?> Cell, int Width = 0) : Column(Header, Width);

/// <summary>A cell that programs know by an id, and people by a word of their language.</summary>
internal sealed record Term(string Id, object Label);
