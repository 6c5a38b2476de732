using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Parts.Habits;

/// <summary>How often markers marked exactly what each written rule matches.</summary>
internal sealed class RuleRecords(ModelFile file) : IModelPart<RuleRecords>
{
    public const string FileName = "rule-records.bin";

    private readonly Dictionary<string, float> precisions =
        file.Strings("rules").Zip(file.Array<float>("precisions").Span.ToArray()).ToDictionary();

    private readonly float usualPrecision = file.Array<float>("usual-precision")[0];

    public static RuleRecords Open(ModelFolder folder) => new(folder.Map(FileName));

    public float PrecisionOf(string ruleId) => precisions.GetValueOrDefault(ruleId, usualPrecision);
}
