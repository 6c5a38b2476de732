using Zhupi.Checking.Analysing;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Storage;
using Zhupi.Checking.Text;

namespace Zhupi.Checking.Rules;

/// <summary>Runs a rule on its own examples.</summary>
internal sealed class RuleExamples(WrittenRule rule, ModelFolder model)
{
    private readonly RuleSet alone = new([rule], model);

    /// <returns>What went wrong, or null if the rule does as the example says.</returns>
    public string? FailureOf(RuleExample example, Script script)
    {
        var sentence = Analyse(example.Text, script);
        var matches = alone.Match(sentence);
        var made = matches.OrderByDescending(match => match.Edit.Start)
            .Aggregate(sentence.Written, (text, match) => match.Edit.ApplyTo(text));
        return (example, matches.Count) switch
        {
            ({ IsWrong: false }, > 0) => $"the rule {rule.Id} changes the right example {example.Text} to {made}",
            ({ IsWrong: true }, 0) => $"the rule {rule.Id} finds nothing in the wrong example {example.Text}, "
                + $"whose words are {string.Join(' ', sentence.Words.Select(word => $"{word.Text}/{word.Tag}"))}",
            ({ Corrected: { } corrected }, _) when made != Analyse(corrected, script).Written =>
                $"the rule {rule.Id} corrects {example.Text} to {made}, not to {corrected}",
            _ => null,
        };
    }

    private AnalysedSentence Analyse(string text, Script script) => AnalysedSentence.Of(model.Part<CharacterTable>(), text, script);
}
