using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using Zhupi.Grading;

namespace Zhupi.Pipeline.Storage;

/// <summary>How the pipeline's own rows, blobs and messages are written: one line, <c>{"format": N, "data": …}</c>.</summary>
internal static class StoredJson
{
    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        RespectNullableAnnotations = true,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower) },
    };

    public static BinaryData Write<T>(T data, int format = StoredFormat.Version) =>
        new(JsonSerializer.SerializeToUtf8Bytes(new Envelope<T>(format, data), Json));

    /// <exception cref="InvalidDataException">It is damaged, or of a newer format.</exception>
    public static T Read<T>(ReadOnlySpan<byte> stored, int newestFormat = StoredFormat.Version)
    {
        var what = typeof(T).Name.ToLowerInvariant();
        try
        {
            // The version is read alone, because a newer shape may not parse as today's.
            StoredFormat.Require(JsonSerializer.Deserialize<Versioned>(stored, Json)?.Format ?? 0, what, newestFormat);
            return JsonSerializer.Deserialize<Envelope<T>>(stored, Json)!.Data ?? throw new JsonException("It holds no data.");
        }
        catch (JsonException error)
        {
            throw new InvalidDataException($"A stored {what} is damaged: {error.Message}", error);
        }
    }

    private sealed record Versioned(int Format);

    private sealed record Envelope<T>(int Format, T Data);
}
