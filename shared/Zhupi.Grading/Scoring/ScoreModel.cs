using System.IO.Hashing;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using Zhupi.Checking;
using Zhupi.Checking.Storage;
using TextEncoder = Zhupi.Checking.Parts.Encoder.TextEncoder;

namespace Zhupi.Grading.Scoring;

/// <summary>The norms of each level for one way of checking.</summary>
/// <param name="Features">The ids of the features that the norms' lists follow.</param>
internal sealed record ScoreScale(IReadOnlyList<string> Features, IReadOnlyDictionary<string, LevelNorms> Levels)
{
    /// <summary>The <see cref="DigestOfEncoder"/> of the encoder whose states it weighs, and without which it means nothing.</summary>
    public string? Encoder { get; init; }

    /// <summary>Its first file holds the heads, which any tuning changes.</summary>
    public static string DigestOfEncoder(ModelFolder model)
    {
        using var file = File.OpenRead(model.PathOf(TextEncoder.FileName));
        var digest = new XxHash3();
        digest.Append(file);
        return Convert.ToHexStringLower(digest.GetCurrentHash());
    }
}

/// <summary>The model file of the advisory score. Format 1 has no <see cref="WithEncoder"/>, and fewer features.</summary>
internal sealed record ScoreModel
{
    public const string FileName = "essay-score.json";
    private const int FormatVersion = 2;

    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    };

    public int Format { get; init; } = FormatVersion;

    public required IReadOnlyList<string> Features { get; init; }

    public required IReadOnlyDictionary<string, LevelNorms> Levels { get; init; }

    /// <summary>For essays that the encoder has read.</summary>
    public ScoreScale? WithEncoder { get; init; }

    /// <summary>The weights of <see cref="Scoring.Wording"/>.</summary>
    public required IReadOnlyDictionary<string, double> Wording { get; init; }

    [JsonIgnore]
    public ScoreScale WithoutEncoder => new(Features, Levels);

    /// <exception cref="ModelException">It is damaged, or was made by a later version.</exception>
    public static ScoreModel Read(string path)
    {
        try
        {
            var bytes = File.ReadAllBytes(path);
            if (JsonSerializer.Deserialize<Header>(bytes, Json)?.Format is var format and not (>= 1 and <= FormatVersion))
            {
                throw new ModelException($"The model {path} has format {format}; this Zhupi reads up to format {FormatVersion}.");
            }

            var model = JsonSerializer.Deserialize<ScoreModel>(bytes, Json)!;
            return model.Features.Concat(model.WithEncoder?.Features ?? []).All(Feature.ById.ContainsKey) ? model
                : throw new ModelException($"The model {path} was fitted to other features than this Zhupi measures. Fit it again.");
        }
        catch (JsonException error)
        {
            throw new ModelException($"{path} cannot be read: {error.Message}", error);
        }
    }

    public void Write(string path) => File.WriteAllText(path, JsonSerializer.Serialize(this with { Format = FormatVersion }, Json) + "\n");

    private sealed record Header(int Format);
}
