using System.Text.Json;
using System.Text.Json.Serialization;
using Zhupi.Checking.Deciding;
using Zhupi.Checking.Proposing;

namespace Zhupi.Checking.Storage;

/// <summary>A model's identity, and the settings that were chosen for it on dev data.</summary>
internal sealed record ModelManifest
{
    public const string FileName = "model.json";

    /// <summary>Format 1 did not list its parts or state its cut-offs, and its rankers did not name their evidence.</summary>
    public const int FormatVersion = 2;

    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        WriteIndented = true,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower) },
    };

    private static readonly string[] PartsOfFormat1 =
    [
        "characters.bin", "collocations.bin", "common-errors.bin", "correction-ranker.bin", "crf.bin", "de-particle-rules.txt",
        "essay-score.json", "grammar-habits.bin", "grammar-ranker.bin", "hanspeller.bin", "learner-characters.bin", "measure-words.bin",
        "mined-rules.bin", "native-characters.bin", "native-words.bin", "network.bin", "order-classifier.bin", "parser.bin",
        "personal-names.bin", "phrase-moves.bin", "spelling-habits.bin", "spelling-ranker.bin", "string-frequencies.bin",
        "traditional-forms.bin", "vocabulary.bin", "word-neighbours.bin",
    ];

    public int Format { get; init; } = FormatVersion;

    public string Id { get; init; } = "";

    /// <summary>The names of the model's files. Any other file in its folder is no part of it.</summary>
    public IReadOnlyList<string> Parts { get; init; } = [];

    public Cutoffs Cutoffs { get; init; } = new();

    /// <summary>Without the encoder, as are <see cref="Thresholds"/>.</summary>
    public ErrorEstimate Estimate { get; init; } = new(1);

    public SortedDictionary<CheckMethod, SortedDictionary<Sensitivity, Thresholds>> Thresholds { get; init; } = [];

    /// <summary>Null until the model has an encoder that is joined to its rankers.</summary>
    public EncoderSettings? Encoder { get; init; }

    public static ModelManifest Read(string path)
    {
        try
        {
            var manifest = JsonSerializer.Deserialize<ModelManifest>(File.ReadAllBytes(path), Json)
                ?? throw new JsonException("It is empty.");
            var folder = Path.GetDirectoryName(path)!;
            return manifest.Format switch
            {
                1 => manifest with { Parts = [.. PartsOfFormat1.Where(part => File.Exists(Path.Combine(folder, part)))] },
                FormatVersion => manifest,
                _ => throw new ModelException($"The model {path} has format {manifest.Format}; this Zhupi reads up to {FormatVersion}."),
            };
        }
        catch (JsonException error)
        {
            throw new ModelException($"{path} cannot be read: {error.Message}", error);
        }
    }

    public string ToJson() => JsonSerializer.Serialize(this, Json) + "\n";
}

/// <summary>The default method's settings when it uses the encoder.</summary>
internal sealed record EncoderSettings
{
    public ErrorEstimate Estimate { get; init; } = new(1);

    public SortedDictionary<Sensitivity, Thresholds> Thresholds { get; init; } = [];
}
