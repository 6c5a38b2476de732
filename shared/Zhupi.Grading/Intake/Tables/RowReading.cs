using Zhupi.Checking.Text;
using Zhupi.Grading.Intake.Values;
using Zhupi.Grading.Localization;

namespace Zhupi.Grading.Intake.Tables;

/// <summary>Takes a row's values from under their headers, and notices when a missing pair of quotes has moved them.</summary>
internal static class RowReading
{
    private static readonly Field[] PlainFields =
        [Field.EssayId, Field.Level, Field.L1, Field.Title, Field.Date, Field.File, Field.Class, Field.TeacherScore];

    /// <summary>An essay for each question that the row answers. A row that answers none, or can have none, still gives one.</summary>
    public static IEnumerable<RawEssay> Read(Row row, Header header, Normalizer normalizer)
    {
        var columns = header.EssayColumns;
        var answered = columns.Count > 1 ? columns.Where(column => !EssayColumnFinder.IsUnanswered(CellOf(row, column))) : columns;
        foreach (var column in answered.DefaultIfEmpty(columns.Count > 0 ? columns[0] : -1))
        {
            var essay = ReadParticulars(row, header, normalizer);
            if (column >= 0)
            {
                ReadText(essay, row, header, column);
            }
            else if (row.Keys is not null)
            {
                essay.Fault ??= Message.Of("json.noText");
            }

            yield return essay;
        }
    }

    private static string CellOf(Row row, int column) => row.Cells.ElementAtOrDefault(column) ?? "";

    private static RawEssay ReadParticulars(Row row, Header header, Normalizer normalizer)
    {
        var essay = new RawEssay(row.Number) { Fault = row.Fault ?? header.Ambiguity };
        foreach (var field in PlainFields)
        {
            var cells = header.ColumnsOf(field).Select(column => CellOf(row, column));
            essay[field] = cells.FirstOrDefault(cell => !Row.IsBlankCell(cell)) ?? "";
        }

        LearnerColumns.Describe(essay, row, header, normalizer);
        essay.LevelHeader = header.ColumnsOf(Field.Level) is [var level, ..] ? header.NameOf(level) : "";
        if (row.Caution is not null)
        {
            essay.Cautions.Add(row.Caution);
        }

        return essay;
    }

    private static void ReadText(RawEssay essay, Row row, Header header, int column)
    {
        (essay[Field.Text], essay.TextHeader) = (CellOf(row, column), header.LabelOf(column));
        var hasSeveral = header.EssayColumns.Count > 1;
        if (header.Form?.QuestionOf(column) is { } question && !Row.IsBlankCell(CellOf(row, question)))
        {
            essay[Field.Title] = HeaderNames.TitleOf(CellOf(row, question));
        }
        else if (header.IsTitle && (hasSeveral || essay[Field.Title].Length == 0))
        {
            essay[Field.Title] = HeaderNames.TitleOf(header.NameOf(column));
        }

        if (hasSeveral && essay[Field.EssayId].Length > 0)
        {
            var place = header.EssayColumns.TakeWhile(other => other != column).Count() + 1;
            essay[Field.EssayId] = $"{Identifiers.Read(essay[Field.EssayId])}-{place}";
        }

        if (row is { Delimiter: { } delimiter, Fault: null } && header.Names.Count > 0)
        {
            CheckWidth(essay, row.Cells, header, column, delimiter);
        }
    }

    private static void CheckWidth(RawEssay essay, IReadOnlyList<string> cells, Header header, int textColumn, string delimiter)
    {
        var width = header.Names.Count;
        var isTooWide = cells.Skip(width).Any(cell => !Row.IsBlankCell(cell));
        if (isTooWide && textColumn == width - 1 && header.EssayColumns.Count == 1 && Han.Any(essay[Field.Text]))
        {
            essay[Field.Text] = string.Join(delimiter, cells.Skip(textColumn));
            essay.Cautions.Add(Message.Of("csv.joined", Counts(), Cure()));
        }
        else if (isTooWide || cells.Count <= textColumn)
        {
            essay.Fault = Message.Of("csv.shifted", Counts(), Cure());
        }
        else if (cells.Count == 1 && width > 1)
        {
            essay.Cautions.Add(Message.Of("csv.alone", Counts(), Cure()));
        }

        Message Counts() => cells.Count == 1 ? Message.Of("csv.oneCell", width) : Message.Of("csv.cells", cells.Count, width);

        Message Cure() => delimiter == "\t" ? Message.Of("csv.quoteTabs") : Message.Of("csv.quote", delimiter);
    }
}
