using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Zhupi.Grading.Essays;

/// <summary>The stored form of a <see cref="GradedEssay"/>: one line of JSON, <c>{"format": 1, "graded": {…}}</c>.</summary>
internal static class StoredEssay
{
    private static readonly JsonSerializerOptions Json = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower) },
    };

    /// <summary>UTF-8 without a line break.</summary>
    public static byte[] ToBytes(GradedEssay essay) => JsonSerializer.SerializeToUtf8Bytes(new Line(StoredFormat.Version, essay), Json);

    /// <exception cref="InvalidDataException">It is damaged, or of a newer format.</exception>
    public static GradedEssay FromBytes(ReadOnlySpan<byte> line)
    {
        try
        {
            // The version comes first and is read alone, since what follows it may have any shape in a later format.
            var start = new Utf8JsonReader(line);
            var versioned = start.Read() && start.Read() && start.TokenType == JsonTokenType.PropertyName
                && start.ValueTextEquals("format");
            StoredFormat.Require(versioned && start.Read() ? start.GetInt32() : throw new JsonException("It has no format."), "essay");
            return JsonSerializer.Deserialize<Line>(line, Json)?.Graded ?? throw new JsonException("It has no essay.");
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException or FormatException)
        {
            throw new InvalidDataException($"A stored essay is damaged: {error.Message}", error);
        }
    }

    public static void WriteLines(Stream output, IEnumerable<GradedEssay> essays)
    {
        foreach (var essay in essays)
        {
            output.Write(ToBytes(essay));
            output.WriteByte((byte)'\n');
        }
    }

    public static IEnumerable<GradedEssay> ReadLines(ReadOnlyMemory<byte> lines) => SplitLines(lines).Select(line => FromBytes(line.Span));

    public static IEnumerable<ReadOnlyMemory<byte>> SplitLines(ReadOnlyMemory<byte> lines)
    {
        while (!lines.IsEmpty)
        {
            var length = lines.Span.IndexOf((byte)'\n') is var end and >= 0 ? end + 1 : lines.Length;
            yield return lines[..length];
            lines = lines[length..];
        }
    }

    private sealed record Line(int Format, GradedEssay? Graded);
}
