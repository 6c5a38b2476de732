using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using Zhupi.Grading.Localization;

namespace Zhupi.Grading.Intake;

/// <summary>
/// A batch as it was read: after a line that states the format, an essay, a rejection or a warning on each line. It stands in for an
/// upload from which somebody has been erased. The file itself could not be edited in every format, and if it were, the others' rows and
/// numbers would move, and what is guessed from the names of all the files could change.
/// </summary>
internal static class Transcript
{
    private const string Signature = "{\"zhupiTranscript\":";

    private static readonly UTF8Encoding StrictUtf8 = new(encoderShouldEmitUTF8Identifier: true, throwOnInvalidBytes: true);

    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    private static string Heading => $"{Signature}{StoredFormat.Version}}}";

    public static bool IsOne(Stream content)
    {
        using var start = new StreamReader(new MemoryStream(content.BytesAt(0, 4 * Signature.Length)));
        return start.ReadToEnd().StartsWith(Signature, StringComparison.Ordinal);
    }

    public static void Write(Stream output, IEnumerable<BatchItem> items)
    {
        using var writer = new StreamWriter(output, leaveOpen: true) { NewLine = "\n" };
        writer.WriteLine(Heading);
        foreach (var item in items)
        {
            writer.WriteLine(JsonSerializer.Serialize(new Line(item as Essay, item as Rejection, item as Warning), Json));
        }
    }

    /// <summary>Anybody can upload such a file, so it is held to the limits of any other.</summary>
    /// <exception cref="UnreadableBatchException">It is damaged, or of a newer format.</exception>
    public static IEnumerable<BatchItem> Read(Stream content, string fileName, IntakeContext context)
    {
        content.Position = 0;
        using var reader = new StreamReader(content, StrictUtf8, leaveOpen: true);
        if (NextLine(reader, fileName)?.TrimEnd() != Heading)
        {
            throw new UnreadableBatchException(fileName, Message.Of("transcript.newer"));
        }

        for (var (number, essays) = (2, 0); NextLine(reader, fileName) is { } line; number++)
        {
            if (string.IsNullOrWhiteSpace(line))
            {
                continue;
            }

            var item = ItemOf(line, context) ?? throw new UnreadableBatchException(fileName, Message.Of("transcript.damaged", number));
            essays += item is Warning ? 0 : 1;
            yield return essays <= context.Limits.Essays ? item
                : throw new UnreadableBatchException(fileName, Message.Of("limit.essays", $"{context.Limits.Essays:N0}"));
        }
    }

    private static string? NextLine(StreamReader reader, string fileName)
    {
        try
        {
            return reader.ReadLine();
        }
        catch (DecoderFallbackException error)
        {
            throw new UnreadableBatchException(fileName, Message.Of("transcript.encoding"), error);
        }
    }

    private static BatchItem? ItemOf(string text, IntakeContext context)
    {
        try
        {
            var line = JsonSerializer.Deserialize<Line>(text, Json);
            return (line?.Essay ?? line?.Rejection ?? (BatchItem?)line?.Warning) switch
            {
                Essay essay when IsSound(essay, context) => essay,

                // Wording it throws unless its message has all its values.
                Remark remark when (remark.Message is null || HasNoGap(remark.Message)) && remark.Explain(default) != "" => remark,
                _ => null,
            };
        }
        catch (Exception error) when (error is JsonException or FormatException)
        {
            return null;
        }
    }

    private static bool HasNoGap(Message? message) => message is not null && (message.Values ?? []).All(HasNoGap);

    private static bool IsSound(Essay essay, IntakeContext context) =>
        EssayText.Fault(essay.Text, context.Limits) is null
        && (essay.Level == Essay.Unknown || context.Levels.Read(essay.Level) == essay.Level)
        && new[] { essay.EssayId, essay.LearnerId, essay.L1, essay.Title, essay.LearnerName, essay.Class, essay.TeacherScore }
            .All(value => value is null || value.Length <= context.Limits.NameCharacters);

    private sealed record Line(Essay? Essay = null, Rejection? Rejection = null, Warning? Warning = null);
}
