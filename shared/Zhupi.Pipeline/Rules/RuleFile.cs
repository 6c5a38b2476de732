using Zhupi.Checking;
using Zhupi.Checking.Rules;

namespace Zhupi.Pipeline.Rules;

/// <summary>A file of rules as it was written.</summary>
internal sealed record RuleFile(string Name, string Yaml)
{
    /// <summary>The rules of several files, each on top of those before it.</summary>
    /// <exception cref="RulesException">One has a mistake.</exception>
    public static SchoolRules Combine(CheckerModel model, params IEnumerable<RuleFile?> files) => files.OfType<RuleFile>()
        .Aggregate(SchoolRules.None, (rules, file) => rules.With(SchoolRules.Parse(file.Yaml, file.Name, model)));
}
