using Zhupi.Checking.Analysing;
using Zhupi.Checking.Deciding;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Rules;

/// <summary>Applies a school's rules to sentences.</summary>
internal sealed class SchoolPolicy(SchoolRules rules, ModelFolder model)
{
    /// <summary>What a school calls wrong is reported at every sensitivity, and before anything that it overlaps.</summary>
    public const double Confidence = 1;

    private readonly RuleSet? written = rules.Written.Any() ? new RuleSet([.. rules.Written], model) : null;
    private readonly Dictionary<string, WrittenRule> writtenById = rules.Written.ToDictionary(rule => rule.Id);
    private readonly HashSet<string> rulesOff = SwitchedOff(rules.Files.SelectMany(file => file.RuleSwitches));
    private readonly HashSet<string> categoriesOff = SwitchedOff(rules.Files.SelectMany(file => file.CategorySwitches));

    /// <summary>What the school's own pairs and rules find.</summary>
    public IEnumerable<Diagnosis> Diagnose(AnalysedSentence sentence) =>
        (written?.Match(sentence) ?? []).Select(match => match.ToDiagnosis(Confidence)).Concat(
            rules.Files.Reverse().SelectMany(file => file.Pairs.FindAll(sentence.Folded))
                .Select(found => found.Value.Diagnose(sentence, found.Start, model.Part<ScriptConverter>())).OfType<Diagnosis>());

    /// <summary>Whether a diagnosis, which has its category by now, is neither switched off nor on an allowed word.</summary>
    public bool Permits(AnalysedSentence sentence, Diagnosis diagnosis) =>
        !rulesOff.Contains(diagnosis.Rule)
        && !categoriesOff.Contains(diagnosis.Category!)
        && !IsReplaced(diagnosis)
        && !rules.Files.SelectMany(file => file.Allowed.FindAll(sentence.Folded))
            .Any(allowed => allowed.Start < diagnosis.Edit.End && diagnosis.Edit.Start < allowed.End);

    private static HashSet<string> SwitchedOff(IEnumerable<KeyValuePair<string, bool>> switches) =>
        [.. switches.GroupBy(entry => entry.Key).Where(settings => !settings.Last().Value).Select(settings => settings.Key)];

    // A school's rule takes the place of Zhupi's with the same id, so that no new release can clash with a school's file.
    private bool IsReplaced(Diagnosis diagnosis) =>
        writtenById.TryGetValue(diagnosis.Rule, out var own) && !ReferenceEquals(own.Message, diagnosis.Message);
}
