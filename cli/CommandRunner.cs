using System.CommandLine;
using Azure;
using Azure.Identity;
using Zhupi.Checking;
using Zhupi.Checking.Rules;
using Zhupi.Cli.Output;
using Zhupi.Grading.Localization;

namespace Zhupi.Cli;

/// <summary>Runs a command line, and turns whatever goes wrong into a message and an exit status.</summary>
internal static class CommandRunner
{
    private static readonly InvocationConfiguration Invocation = new()
    {
        EnableDefaultExceptionHandler = false,

        // How long a command has, after Ctrl-C or SIGTERM, to stop its host and let Azurite save.
        ProcessTerminationTimeout = TimeSpan.FromSeconds(60),
    };

    public static async Task<int> RunAsync(RootCommand root, string[] arguments)
    {
        // An argument that starts with @ is a text or a name here, not a file of further arguments.
        var parse = root.Parse(arguments is [] ? ["--help"] : arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parse.Errors.Count > 0)
        {
            var command = parse.CommandResult.Command == root ? "" : $" {parse.CommandResult.Command.Name}";
            return Fail($"{string.Join(' ', parse.Errors.Select(error => error.Message))} See zhupi{command} --help.");
        }

        Wording.Language = parse.GetValue(CommonOptions.Language);
        try
        {
            // Commands that only compute have nothing to put away, so a signal ends them at once.
            return parse.Action is System.CommandLine.Invocation.SynchronousCommandLineAction
                ? parse.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false })
                : await parse.InvokeAsync(Invocation);
        }
        catch (Exception error)
        {
            return Fail(Describe(error));
        }
    }

    private static string Describe(Exception error) => error switch
    {
        OperationCanceledException => Wording.Say("stopped"),
        ExplainedException explained => explained.Explanation.Render(Wording.User),
        UsageException or ModelException or RulesException => error.Message,
        IOException or InvalidDataException or UnauthorizedAccessException => error.Message,
        AuthenticationFailedException => $"Could not sign in to the storage account; try az login. {error.Message}",
        RequestFailedException => $"The storage account could not be used: {error.Message.Split('\n')[0].Trim()}",
        AggregateException { InnerException: { } first } => Describe(first),
        _ => $"This is a fault in Zhupi; please report it.\n{error}",
    };

    private static int Fail(string message)
    {
        Console.Error.WriteLine($"zhupi: {message}");
        return ExitCode.NothingDone;
    }
}
