using System.CommandLine;
using Zhupi.Cli.Hosting;
using Zhupi.Cli.Output;
using Zhupi.Pipeline.Rules;

namespace Zhupi.Cli.Commands;

internal static class RulesCommand
{
    private static readonly Argument<string> NewRules = new("FILE")
    {
        Description = "Check this file and store it. Without it, print the stored rules.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private static readonly Option<bool> Clear = new("--clear") { Description = "Remove the stored rules." };

    public static Command Create()
    {
        Command command = new("rules", "Show or set the school's rules, which apply to every stored batch.") { NewRules, Clear };
        StorageArguments.AddTo(command);
        command.SetAction(RunAsync);
        return command;
    }

    private static async Task<int> RunAsync(ParseResult parse, CancellationToken cancellation)
    {
        var file = parse.GetValue(NewRules) is not { } path ? null
            : parse.GetValue(Clear) ? throw new UsageException("Give either a file or --clear.")
            : CheckerArguments.ReadRuleFile(parse, path);
        await using var workspace = await Workspace.OpenAsync(parse, cancellation);
        var store = workspace.Get<RuleStore>();
        if (file is not null || parse.GetValue(Clear))
        {
            await store.WriteSchoolAsync(file, cancellation);
            Terminal.Tell("Done. Stored batches follow the change when they are regraded, at night or by zhupi reprocess.");
        }
        else if (await store.ReadSchoolAsync(cancellation) is { } stored)
        {
            Console.Write(stored.Yaml);
        }
        else
        {
            Terminal.Tell("No rules are stored.");
        }

        if (await workspace.Get<AllowedWords>().ReadAsync(cancellation) is [_, ..] words)
        {
            Terminal.Tell($"Teachers have allowed these words too: {string.Join("、", words)}");
        }

        return ExitCode.Done;
    }
}
