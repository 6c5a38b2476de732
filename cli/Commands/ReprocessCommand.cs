using System.CommandLine;
using Zhupi.Cli.Hosting;
using Zhupi.Cli.Output;
using Zhupi.Pipeline.Batches;
using Zhupi.Pipeline.Management;

namespace Zhupi.Cli.Commands;

internal static class ReprocessCommand
{
    private static readonly Argument<string> Batch = new("BATCH");
    private static readonly Option<bool> Here = new("--here")
    {
        Description = "Grade it in this process, and wait. Implied by --model, and when no server is running on the data folder.",
    };

    public static Command Create()
    {
        Command command = new("reprocess", "Grade a stored batch again, with its own settings and today's checker.")
        {
            Batch, Here, CheckerArguments.ModelOption, CommonOptions.Language,
        };
        StorageArguments.AddTo(command);
        command.SetAction(RunAsync);
        return command;
    }

    private static async Task<int> RunAsync(ParseResult parse, CancellationToken cancellation)
    {
        var name = parse.GetRequiredValue(Batch);
        await using var workspace = await Workspace.OpenAsync(parse, CheckerArguments.Settings(parse), cancellation);
        var service = workspace.Get<BatchService>();
        if (parse.GetValue(Here) || parse.GetValue(CheckerArguments.ModelOption) is not null || workspace.IsAlone)
        {
            await BatchWatch.GradeAsync(
                workspace, isRemote: false, engine => service.ReprocessAsync(name, engine, cancellation), cancellation);
            StatusView.PrintOne(await service.StatusAsync(name, cancellation));
        }
        else
        {
            StatusView.PrintState(await service.ReprocessAsync(name, engine: null, cancellation));
        }

        return ExitCode.Done;
    }
}
