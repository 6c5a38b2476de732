using System.Text.Json;
using System.Text.RegularExpressions;
using Zhupi.Grading.Intake.Encodings;
using Zhupi.Grading.Localization;

namespace Zhupi.Grading.Intake.Tables;

/// <summary>Reads essays from a JSON array, from the arrays of an object that wraps them, or from an object on each line.</summary>
internal sealed partial class JsonRows(IntakeContext context)
{
    private readonly Limits limits = context.Limits;

    /// <summary>Whether the text begins as JSON does, and as no essay or header would.</summary>
    public static bool BeginsAsJson(TextSource text) => JsonStart().IsMatch(text.Head);

    public IEnumerable<Row> Read(TextSource text, bool isNamedLines) =>
        ObjectsOnLines().IsMatch(text.Head) || (isNamedLines && !DocumentStart().IsMatch(text.Head))
            ? text.Lines(limits.RowCharacters).SelectMany((line, index) => ReadLine(line, index + 1))
            : ReadDocument(text.Chunks()).Select((row, index) => row with { Number = index + 1 });

    private List<Row> ReadLine(string line, int number)
    {
        if (line.Length > limits.RowCharacters)
        {
            return [new(number, []) { Fault = limits.RowTooLong }];
        }

        try
        {
            return Row.IsBlankCell(line) ? [] : [.. ReadDocument([line.TrimStart('\uFEFF')]).Select(row => row with { Number = number })];
        }
        catch (UnreadableFileException unreadable) when (unreadable.InnerException is JsonException error)
        {
            return [new(number, []) { Fault = Message.Of("json.badLine", error.BytePositionInLine + 1 ?? 1) }];
        }
    }

    private IEnumerable<Row> ReadDocument(IEnumerable<string> chunks)
    {
        using var tokens = JsonTokens.Read(chunks, limits).GetEnumerator();
        while (tokens.MoveNext())
        {
            var rows = tokens.Current.Type switch
            {
                JsonTokenType.StartArray => Elements(tokens),
                JsonTokenType.StartObject => EssayOrWrapper(tokens),
                _ => [new Row(0, []) { Fault = Message.Of("json.notAnObject") }],
            };
            foreach (var row in rows)
            {
                yield return row;
            }
        }
    }

    private IEnumerable<Row> Elements(IEnumerator<JsonToken> tokens)
    {
        while (tokens.MoveNext() && tokens.Current.Type != JsonTokenType.EndArray)
        {
            yield return new JsonMembers(limits).Add(tokens.Current.Type == JsonTokenType.StartObject ? "" : "text", tokens).ToRow();
        }
    }

    /// <summary>An outermost object is an essay if it has a text. Otherwise its arrays of objects with texts hold the essays.</summary>
    private IEnumerable<Row> EssayOrWrapper(IEnumerator<JsonToken> tokens)
    {
        var (members, isWrapper) = (new JsonMembers(limits), false);
        while (tokens.MoveNext() && tokens.Current is { Type: JsonTokenType.PropertyName, Text: var name } && tokens.MoveNext())
        {
            if (tokens.Current.Type != JsonTokenType.StartArray || HasText(members.ToRow()))
            {
                members.Add(name, tokens);
                continue;
            }

            foreach (var row in IfEssays(Objects(tokens, addOther: () => members.Add(name, tokens))))
            {
                isWrapper = true;
                yield return row;
            }
        }

        if (!isWrapper || HasText(members.ToRow()))
        {
            yield return members.ToRow();
        }
    }

    private IEnumerable<Row> Objects(IEnumerator<JsonToken> tokens, Action addOther)
    {
        while (tokens.MoveNext() && tokens.Current.Type != JsonTokenType.EndArray)
        {
            if (tokens.Current.Type == JsonTokenType.StartObject)
            {
                yield return new JsonMembers(limits).Add("", tokens).ToRow();
            }
            else
            {
                addOther();
            }
        }
    }

    /// <summary>All of the rows if one of the first has a text, and otherwise none. Either way it reads them to their end.</summary>
    private IEnumerable<Row> IfEssays(IEnumerable<Row> rows)
    {
        List<Row> waiting = [];
        var areEssays = false;
        foreach (var row in rows.Where(_ => waiting.Count < Header.SearchDepth))
        {
            waiting.Add(row);
            for (areEssays = areEssays || HasText(row); areEssays && waiting.Count > 0; waiting.RemoveAt(0))
            {
                yield return waiting[0];
            }
        }
    }

    private bool HasText(Row row) => new Header(row, context).HasText;

    [GeneratedRegex("""^\s*(\[\s*)?\{\s*"|^\s*\[\s*("[^"]*"\s*[,\]]|\]\s*$)""")]
    private static partial Regex JsonStart();

    [GeneratedRegex(@"^\s*\{[^\r\n]*\}[ \t]*[\r\n]\s*\S")]
    private static partial Regex ObjectsOnLines();

    [GeneratedRegex(@"^\s*(\[|\{[ \t]*[\r\n])")]
    private static partial Regex DocumentStart();
}
