using System.Text.Json;
using Zhupi.Checking.Text;

namespace Zhupi.Checking.Marking;

/// <summary>Reads marked text: JSON Lines with edits or a corrected text, or lines of an original, a tab and its correction.</summary>
internal static class MarkedTextReader
{
    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web);

    /// <exception cref="InvalidDataException">A line cannot be read; the message names it.</exception>
    public static List<MarkedText> Read(string path)
    {
        var texts = new List<MarkedText>();
        foreach (var (index, line) in TextFile.ReadLines(path).Index().Where(line => !string.IsNullOrWhiteSpace(line.Item)))
        {
            var id = $"{Path.GetFileName(path)}:{index + 1}";
            try
            {
                texts.Add(line.AsSpan().TrimStart()[0] == '{' ? FromJson(id, line) : FromPair(id, line));
            }
            catch (JsonException error) when (error.InnerException is not JsonException)
            {
                throw new InvalidDataException(
                    $"{path}, line {index + 1}: {error.Path} holds the wrong kind of value; offsets are whole numbers, and edits a list",
                    error);
            }
            catch (Exception error) when (error is JsonException or InvalidDataException)
            {
                throw new InvalidDataException($"{path}, line {index + 1}: {error.Message}", error);
            }
        }

        return texts;
    }

    private static MarkedText FromPair(string id, string line) =>
        Array.ConvertAll(line.TrimEnd().Split('\t'), Cell) is [{ Length: > 0 } original, { Length: > 0 } corrected]
            ? new MarkedText(id, original, Alignment.MarksBetween(original, corrected))
            : throw new InvalidDataException("expected a JSON object, or an original sentence, a tab and its correction");

    // As a spreadsheet saves it.
    private static string Cell(string cell) =>
        cell.Trim() is ['"', .. var quoted, '"'] ? quoted.Replace("\"\"", "\"", StringComparison.Ordinal).Trim() : cell.Trim();

    private static MarkedText FromJson(string id, string line)
    {
        var row = JsonSerializer.Deserialize<Row>(line, Json);
        if (row?.Text is not { } text || (row.Edits is null && row.Corrected is null))
        {
            throw new InvalidDataException("a row needs \"text\", and \"edits\" or \"corrected\"");
        }

        var marks = row.Edits?.Select(edit => ToMark(edit, text)).OrderBy(mark => (mark.Edit.Start, mark.Edit.End)).ToList();
        return new MarkedText(row.Id ?? id, text, marks ?? Alignment.MarksBetween(text, row.Corrected!))
        {
            Script = Enum.TryParse<Script>(row.Script, ignoreCase: true, out var script) ? script : null,
            Level = row.Level,
            Corrected = row.Corrected,
        };
    }

    private static Mark ToMark(RowEdit edit, string text)
    {
        var type = edit.Type switch
        {
            "spelling" => ErrorType.Spelling,
            "R" or "redundant" => ErrorType.Redundant,
            "M" or "missing" => ErrorType.Missing,
            "S" or "selection" => ErrorType.Selection,
            "W" or "order" => ErrorType.Order,
            _ => throw new InvalidDataException($"\"{edit.Type}\" is no type of edit; use spelling, R, M, S or W"),
        };
        var (start, end) = (OffsetOf(edit.Start, text), OffsetOf(edit.End, text));
        return start <= end && (start == end) == (type == ErrorType.Missing)
            ? new Mark(new Edit(type, start, end, edit.Fix), edit.Tag)
            : throw new InvalidDataException($"an edit of type {edit.Type} cannot run from {edit.Start} to {edit.End}");
    }

    private static int OffsetOf(int codePoints, string text)
    {
        var offset = 0;
        for (var passed = 0; passed != codePoints; passed++)
        {
            offset += offset < text.Length ? (char.IsSurrogatePair(text, offset) ? 2 : 1)
                : throw new InvalidDataException($"the offset {codePoints} lies outside the text");
        }

        return offset;
    }

    private sealed record Row(string? Id, string? Text, string? Script, string? Level, string? Corrected, RowEdit[]? Edits);

    private sealed record RowEdit(string? Type, int Start, int End, string? Fix, string? Tag);
}
