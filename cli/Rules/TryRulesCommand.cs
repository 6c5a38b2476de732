using System.CommandLine;
using Zhupi.Checking.Marking;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Rules;
using Zhupi.Checking.Text;
using Zhupi.Cli.Checking;
using Zhupi.Cli.Output;

namespace Zhupi.Cli.Rules;

/// <summary><c>zhupi rules try</c>: how written rules do on marked text.</summary>
internal static class TryRulesCommand
{
    private static readonly Argument<string[]> Marked = new("MARKED")
    {
        Description = "Marked text: JSON Lines, or sentences with a tab before their corrections.",
        Arity = ArgumentArity.ZeroOrMore,
    };

    private static readonly Option<string[]> Correct =
        new("--correct") { Description = "Plain text that has no errors.", HelpName = "FILE" };

    private static readonly Option<string[]> Only =
        new("--rule") { Description = "Try only this rule, and show its hits.", HelpName = "ID" };

    public static Command Create()
    {
        var command = new Command("try", "Count what written rules hit in marked text: Zhupi's or, with --rules, a school's.")
        {
            Marked, Correct, Only, CheckerArguments.RulesOption, CheckerArguments.ModelOption,
        };
        command.SetAction(Run);
        return command;
    }

    private static int Run(ParseResult parse)
    {
        var (model, rules) = (CheckerArguments.Model(parse).Folder, Chosen(parse));
        var trial = new RuleTrial(new RuleSet(rules, model), model.Part<CharacterTable>());
        var hits = Texts(parse).AsParallel().AsOrdered().SelectMany(trial.Run).ToList();
        var byRule = hits.ToLookup(hit => hit.Rule);
        Terminal.PrintTable(
            ["Rule", ">On errors", ">Same correction", ">On correct text", "Verdict"],
            [.. rules.Select(rule => RowOf(rule.Id, [.. byRule[rule]])), RowOf("all", hits)]);
        if (parse.GetValue(Only) is [_, ..])
        {
            Terminal.PrintTable(
                ["Hit", "Text"], hits.OrderBy(hit => hit.Verdict).Select(hit => (string[])[NameOf(hit.Verdict), hit.Context]));
        }

        return ExitCode.Done;
    }

    private static List<WrittenRule> Chosen(ParseResult parse)
    {
        if (parse.GetValue(Only) is [_, ..] ids)
        {
            var all = RuleTools.AllWritten(parse).ToDictionary(rule => rule.Id);
            return [.. ids.Distinct().Select(id =>
                all.GetValueOrDefault(id) ?? throw new UsageException($"There is no written rule {id}; see zhupi rules list."))];
        }

        return parse.GetValue(CheckerArguments.RulesOption) is not { } path ? [.. RuleTools.AllWritten(parse)]
            : CheckerArguments.Rules(parse).Written.ToList() is [_, ..] own ? own
            : throw new UsageException($"{path} has no written rules to try.");
    }

    private static List<MarkedText> Texts(ParseResult parse)
    {
        var marked = (parse.GetValue(Marked) ?? []).Select(InputText.Existing).SelectMany(MarkedTextReader.Read);
        var correct = (parse.GetValue(Correct) ?? []).Select(InputText.Existing).SelectMany(TextFile.ReadLines);
        List<MarkedText> texts = [.. marked, .. correct.Select(line => new MarkedText("", line, []))];
        return texts.Count > 0 ? texts : throw new UsageException("Give a file of marked text, or of correct text with --correct.");
    }

    private static string[] RowOf(string name, List<RuleHit> hits)
    {
        var same = hits.Count(hit => hit.Verdict == Verdict.Correction);
        var onCorrect = hits.Count(hit => hit.Verdict == Verdict.CorrectText);
        var onErrors = hits.Count - onCorrect;
        var verdict = hits.Count == 0 ? "no hits" : onCorrect > onErrors ? "mostly correct text" : "";
        return [name, Terminal.Number(onErrors), Terminal.Number(same), Terminal.Number(onCorrect), verdict];
    }

    private static string NameOf(Verdict verdict) => verdict switch
    {
        Verdict.Correction => "same correction",
        Verdict.Error => "other correction",
        _ => "correct text",
    };
}
