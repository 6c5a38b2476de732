using System.CommandLine;
using System.Net;
using Zhupi.Cli.Hosting;
using Zhupi.Pipeline.Checkers;
using Zhupi.Pipeline.Upkeep;

namespace Zhupi.Cli.Commands;

internal static class ServeCommand
{
    private static readonly Option<int> Port = new("--port")
    {
        Description = "The port on 127.0.0.1; 0 for any that is free.",
        HelpName = "N",
        DefaultValueFactory = _ => 7071,
    };

    public static Command Create()
    {
        Command command = new("serve", "Run the triggers, the HTTP API and the home page until stopped.") { Port };
        CheckerArguments.AddTo(command);
        StorageArguments.AddTo(command);
        command.SetAction(async (parse, cancellation) =>
        {
            try
            {
                await ServeAsync(parse, cancellation);
            }
            catch (OperationCanceledException) when (cancellation.IsCancellationRequested)
            {
                // Ctrl-C or SIGTERM: the ordinary way for a server to end.
            }

            return ExitCode.Done;
        });
        return command;
    }

    private static async Task ServeAsync(ParseResult parse, CancellationToken cancellation)
    {
        var port = parse.GetValue(Port) is >= 0 and <= IPEndPoint.MaxPort and var valid
            ? valid
            : throw new UsageException($"--port takes a number from 0 to {IPEndPoint.MaxPort}.");
        var settings = CheckerArguments.Settings(parse);
        settings = settings with
        {
            Rules = CheckerArguments.RuleFile(parse),
            Defaults = CheckerArguments.Stated(parse).WithDefaults(settings.Defaults),
        };

        // A model that cannot be opened is told now, not at the first upload.
        settings.OpenModel();
        await using var workspace = await Workspace.OpenAsync(parse, settings, log => ConsoleLog.AddTo(log, cancellation), cancellation);
        _ = Task.Run(() => workspace.Get<CheckerSource>().GetTextChecker(null).Check("你好。"), cancellation);
        await using var web = await WebServer.StartAsync(workspace, port, cancellation);
        await workspace.Get<Sweep>().OnStartAsync(cancellation);
        await using var triggers = await TriggerHost.StartForServerAsync(workspace, cancellation);
        Console.WriteLine($"Zhupi is listening on {web.Address}/ (Ctrl-C stops it)");
        await triggers.Failure.WaitAsync(cancellation);
    }
}
