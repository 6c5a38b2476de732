using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using Zhupi.Grading.Localization;

namespace Zhupi.Grading.Intake.Tables;

/// <param name="Text">A name or value. A number keeps the digits that it was written with.</param>
internal readonly record struct JsonToken(JsonTokenType Type, string Text);

/// <summary>Streams JSON of any size, holding one token at a time.</summary>
internal static class JsonTokens
{
    private const int MostBytesPerCharacter = 3;

    private static readonly JsonReaderOptions Lenient = new()
    {
        AllowMultipleValues = true,
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
    };

    /// <exception cref="UnreadableFileException">The text is not JSON.</exception>
    public static IEnumerable<JsonToken> Read(IEnumerable<string> chunks, Limits limits)
    {
        var (pending, state, wanted) = (new List<byte>(), new JsonReaderState(Lenient), 0);
        foreach (var chunk in chunks.Append(null))
        {
            pending.AddRange(Encoding.UTF8.GetBytes(chunk ?? ""));
            if (chunk is not null && pending.Count < wanted)
            {
                continue;
            }

            foreach (var token in Take(pending, ref state, isLast: chunk is null))
            {
                yield return token;
            }

            // A long token is scanned anew at each try, so the tries grow further apart.
            wanted = pending.Count <= limits.RowCharacters * MostBytesPerCharacter
                ? 2 * pending.Count
                : throw new UnreadableFileException(limits.RowTooLong);
        }
    }

    private static List<JsonToken> Take(List<byte> pending, ref JsonReaderState state, bool isLast)
    {
        List<JsonToken> tokens = [];
        var reader = new Utf8JsonReader(CollectionsMarshal.AsSpan(pending), isLast, state);
        while (TryRead(ref reader))
        {
            tokens.Add(new(reader.TokenType, TextOf(ref reader)));
        }

        state = reader.CurrentState;
        pending.RemoveRange(0, (int)reader.BytesConsumed);
        return tokens;
    }

    private static bool TryRead(ref Utf8JsonReader reader)
    {
        try
        {
            return reader.Read();
        }
        catch (JsonException error)
        {
            throw new UnreadableFileException(
                Message.Of("json.invalid", error.LineNumber + 1 ?? 1, error.BytePositionInLine + 1 ?? 1), error);
        }
    }

    /// <summary>The reader's own GetString would give up the whole file for half a surrogate pair, which a cut-off emoji leaves.</summary>
    private static string TextOf(ref Utf8JsonReader reader) =>
        reader.TokenType == JsonTokenType.Null ? ""
        : reader.ValueIsEscaped ? Regex.Unescape(Encoding.UTF8.GetString(reader.ValueSpan))
        : Encoding.UTF8.GetString(reader.ValueSpan);
}
