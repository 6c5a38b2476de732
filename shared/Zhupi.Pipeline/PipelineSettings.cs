using Microsoft.Extensions.Configuration;
using Zhupi.Checking;
using Zhupi.Grading.Intake;
using Zhupi.Pipeline.Batches;
using Zhupi.Pipeline.Rules;

namespace Zhupi.Pipeline;

/// <summary>What a worker is given, apart from its storage.</summary>
internal sealed record PipelineSettings
{
    private const int UsualChunkCharacters = 32_000;

    private static readonly Dictionary<string, string> DefaultSettings = new()
    {
        [BatchSettings.SensitivityKey] = Names.Settings.Sensitivity,
        [BatchSettings.FastKey] = Names.Settings.Fast,
        [IntakeSettings.EncodingKey] = Names.Settings.Encoding,
        [IntakeSettings.ColumnsKey] = Names.Settings.Columns,
        [IntakeSettings.DatesKey] = Names.Settings.Dates,
    };

    /// <summary>Null for the model that ships with Zhupi.</summary>
    public string? ModelFolder { get; init; }

    /// <summary>Stand in for what a batch leaves unsaid.</summary>
    public BatchSettings Defaults { get; init; } = new();

    /// <summary>Rules that this worker lays over the school's.</summary>
    public RuleFile? Rules { get; init; }

    /// <summary>The most that a chunk holds: about ten seconds' work, and far from any time limit on the slowest instance.</summary>
    public int ChunkCharacters { get; init; } = UsualChunkCharacters;

    /// <summary>Azurite searches the whole partition for each row that it writes, so partitions are kept small.</summary>
    public int LearnersPerPartition { get; init; } = 500;

    /// <summary>A batch of up to so many essays is tallied afresh after a review, in a fraction of a second.</summary>
    public int MostEssaysRecountedWhole { get; init; } = 500;

    /// <summary>How long a run may show no sign of life before its work is sent again, or another checker takes it over.</summary>
    public TimeSpan StallAfter { get; init; } = TimeSpan.FromMinutes(5);

    /// <summary>How much of the temporary disk the process may fill before it uses blobs. Null leaves that to the host.</summary>
    public long? TemporaryBytes { get; init; }

    /// <summary>What LanguageTool's clients must send as <c>apiKey</c> in place of a function key. Null keeps them out.</summary>
    public string? LanguageToolKey { get; init; }

    public CheckerModel OpenModel() => ModelFolder is null ? CheckerModel.Default : CheckerModel.Open(ModelFolder);

    public static PipelineSettings From(IConfiguration configuration) => new()
    {
        ModelFolder = configuration[Names.Settings.Model] is { Length: > 0 } folder ? folder : null,
        ChunkCharacters = NumberOf(configuration, Names.Settings.ChunkCharacters, above: 0) ?? UsualChunkCharacters,
        TemporaryBytes = (long?)NumberOf(configuration, Names.Settings.TemporaryMegabytes, above: -1) << 20,
        LanguageToolKey = configuration[Names.Settings.LanguageToolKey]?.Trim() is { Length: > 0 } key ? key : null,
        Defaults = BatchSettings.Parse(key => DefaultSettings.TryGetValue(key, out var name) ? [configuration[name] ?? ""] : []),
    };

    private static int? NumberOf(IConfiguration configuration, string name, int above) => configuration[name] switch
    {
        null or "" => null,
        var text when int.TryParse(text, out var number) && number > above => number,
        var text => throw new InvalidDataException($"{name} must be a whole number above {above}, not \"{text}\"."),
    };
}
