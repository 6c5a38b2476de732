using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Unicode;
using Zhupi.Checking.Explaining;
using Zhupi.Grading.Localization;
using Zhupi.Grading.Statistics;

namespace Zhupi.Grading.Reports;

/// <summary>Writes report.json, and sets how all JSON for users is written.</summary>
internal static class ReportJson
{
    /// <summary>Chinese stays readable, while the characters that mean something in HTML are escaped.</summary>
    public static JsonSerializerOptions Options { get; } = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
    };

    public static Utf8JsonWriter WriterOn(Stream output) => new(output, new JsonWriterOptions { Encoder = Options.Encoder });

    public static async Task WriteAsync(ReportSource source, Stream output, CancellationToken cancellation)
    {
        await using var json = WriterOn(output);
        json.WriteStartObject();
        WriteGroups(json, source);
        json.WriteStartObject("learners");
        await foreach (var learner in source.LearnerStatistics.WithCancellation(cancellation))
        {
            json.Write(learner.LearnerId, learner);
        }

        json.WriteEndObject();
        var audience = new Audience(source.Language, HasCommandLine: true);
        await json.WriteArrayAsync("rejected", source.Rejected.Select(row => RemarkJson.Of(row, audience)), cancellation);
        await json.WriteArrayAsync("warnings", source.Warnings.Select(row => RemarkJson.Of(row, audience)), cancellation);
        json.WriteEndObject();
    }

    /// <summary>Writes the properties that need no learner and no essay to be read.</summary>
    public static void WriteGroups(Utf8JsonWriter json, ReportSource source)
    {
        var groups = source.Groups;
        json.WriteString("batch", source.Batch);
        json.WriteString("checker", source.Checker);
        json.WriteString("language", source.Language.ToTag());
        json.Write("flagged", FlaggedJson.Of(source.Screenings, source.Language));
        json.Write("totals", source.StatsOf(groups.Totals));
        json.Write("levels", source.StatsOf(groups.Levels));
        json.Write("l1", source.StatsOf(groups.L1s));
        json.Write("classes", source.StatsOf(groups.Classes));
        json.Write("titles", source.StatsOf(groups.Titles));
        json.Write(
            "comparisons",
            new { Levels = Comparisons.Of(groups.Levels), L1 = Comparisons.Of(groups.L1s), Classes = Comparisons.Of(groups.Classes) });
        if (source.Agreement is { } agreement)
        {
            json.Write("agreement", agreement);
        }
    }

    /// <summary>Writes a property, and with it flushes the writer, so that a long report never gathers in memory.</summary>
    public static void Write<T>(this Utf8JsonWriter json, string name, T value)
    {
        json.WritePropertyName(name);
        JsonSerializer.Serialize(json, value, Options);
    }

    public static async Task WriteArrayAsync<T>(
        this Utf8JsonWriter json, string name, IAsyncEnumerable<T> items, CancellationToken cancellation)
    {
        json.WriteStartArray(name);
        await foreach (var item in items.WithCancellation(cancellation))
        {
            JsonSerializer.Serialize(json, item, Options);
        }

        json.WriteEndArray();
    }
}
