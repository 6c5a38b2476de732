using Zhupi.Checking;
using Zhupi.Checking.Rules;
using Zhupi.Grading.Intake;
using Zhupi.Grading.Localization;

namespace Zhupi.Pipeline.Batches;

/// <summary>How a batch is to be read and judged. It travels as metadata on the batch's blob. Null is what has not been stated.</summary>
internal sealed record BatchSettings
{
    public const string SensitivityKey = "sensitivity";
    public const string FastKey = "fast";
    public const string ScriptKey = "script";
    public const string RulesKey = "rules";
    public const string FileNameKey = "filename";

    private static readonly string[] Keys = [SensitivityKey, FastKey, ScriptKey, RulesKey, FileNameKey, .. IntakeSettings.Keys];

    public Sensitivity? Sensitivity { get; init; }

    public bool? Fast { get; init; }

    public ExpectedScript? Script { get; init; }

    public IntakeSettings Intake { get; init; } = IntakeSettings.Default;

    /// <summary>The blob, in the container of rules, that holds the batch's own.</summary>
    public string? RulesBlob { get; init; }

    /// <summary>What the user called the file, if the blob is called something else.</summary>
    public string? FileName { get; init; }

    /// <summary>Reads the settings that a user can type, as in a query string.</summary>
    /// <param name="valuesOf">Gives what was typed for a key.</param>
    /// <exception cref="UnreadableBatchException">A value is not understood.</exception>
    public static BatchSettings Parse(Func<string, IEnumerable<string>> valuesOf) =>
        ParseChecking(key => valuesOf(key).LastOrDefault()) with { Intake = IntakeSettings.Parse(valuesOf) };

    /// <summary>The entries of a blob's metadata that are settings. Other tools add their own.</summary>
    public static Dictionary<string, string> SelectKnownKeys(IEnumerable<KeyValuePair<string, string>> metadata) => metadata
        .Select(entry => KeyValuePair.Create(entry.Key.ToLowerInvariant(), entry.Value))
        .Where(entry => Keys.Contains(entry.Key))
        .ToDictionary();

    /// <exception cref="UnreadableBatchException">A value is not understood.</exception>
    public static BatchSettings FromMetadata(IReadOnlyDictionary<string, string> metadata, BatchSettings defaults)
    {
        var stated = ParseChecking(metadata.GetValueOrDefault);
        return new()
        {
            Sensitivity = stated.Sensitivity ?? defaults.Sensitivity ?? Checking.Sensitivity.Balanced,
            Fast = stated.Fast ?? defaults.Fast ?? false,
            Script = stated.Script ?? defaults.Script ?? ExpectedScript.Auto,
            Intake = IntakeSettings.FromMetadata(metadata, defaults.Intake),
            RulesBlob = metadata.TryGetValue(RulesKey, out var rules) ? Uri.UnescapeDataString(rules) : null,
            FileName = metadata.TryGetValue(FileNameKey, out var name) ? Uri.UnescapeDataString(name) : null,
        };
    }

    /// <summary>Of what <see cref="ToMetadata"/> wrote. It reads nothing else, so it cannot fail.</summary>
    public static bool IsFast(IReadOnlyDictionary<string, string> metadata) =>
        bool.TryParse(metadata.GetValueOrDefault(FastKey), out var fast) && fast;

    /// <summary>The same, with what it leaves unsaid taken from the defaults.</summary>
    public BatchSettings WithDefaults(BatchSettings defaults) => FromMetadata(ToMetadata(), defaults);

    /// <summary>What has been stated, in ASCII.</summary>
    public Dictionary<string, string> ToMetadata()
    {
        var metadata = Intake.ToMetadata();
        (string Key, string? Value)[] entries =
        [
            (SensitivityKey, Sensitivity?.ToId()), (FastKey, Fast?.ToString().ToLowerInvariant()), (ScriptKey, Script?.ToId()),
            (RulesKey, RulesBlob), (FileNameKey, FileName),
        ];
        foreach (var (key, value) in entries.Where(entry => entry.Value is not null))
        {
            metadata[key] = Uri.EscapeDataString(value!);
        }

        return metadata;
    }

    /// <summary>The same with nothing left unsaid, so that no later change of the defaults can reach it.</summary>
    public Dictionary<string, string> ToFinalMetadata()
    {
        var metadata = ToMetadata();
        foreach (var key in IntakeSettings.Keys)
        {
            metadata.TryAdd(key, "");
        }

        return metadata;
    }

    public CheckerOptions ToCheckerOptions(SchoolRules rules) =>
        new() { Sensitivity = Sensitivity, Fast = Fast ?? false, Script = Script ?? ExpectedScript.Auto, Rules = rules };

    private static BatchSettings ParseChecking(Func<string, string?> valueOf) => new()
    {
        Sensitivity = ParseChoice<Sensitivity>(valueOf(SensitivityKey), id => Message.Of("setting.sensitivity", id)),
        Script = ParseChoice<ExpectedScript>(valueOf(ScriptKey), id => Message.Of("setting.script", id)),
        Fast = valueOf(FastKey)?.Trim().ToLowerInvariant() switch
        {
            null or "" => null,
            "true" or "yes" or "1" => true,
            "false" or "no" or "0" => false,
            var other => throw new UnreadableBatchException(Message.Of("setting.fast", other)),
        },
    };

    private static T? ParseChoice<T>(string? id, Func<string, Message> refusal)
        where T : struct, Enum =>
        string.IsNullOrWhiteSpace(id) ? null : Ids.Parse<T>(id) ?? throw new UnreadableBatchException(refusal(id));
}
