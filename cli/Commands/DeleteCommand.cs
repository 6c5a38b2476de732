using System.CommandLine;
using Zhupi.Cli.Hosting;
using Zhupi.Cli.Output;
using Zhupi.Pipeline.Batches;
using Zhupi.Pipeline.Management;

namespace Zhupi.Cli.Commands;

internal static class DeleteCommand
{
    private static readonly Argument<string> Batch = new("BATCH");

    public static Command Create()
    {
        Command command = new("delete", "Remove a batch: its file, its essays and all its statistics.") { Batch, CommonOptions.Language };
        StorageArguments.AddTo(command);
        command.SetAction(async (parse, cancellation) =>
        {
            var name = parse.GetRequiredValue(Batch);
            await using var workspace = await Workspace.OpenAsync(parse, cancellation);
            await workspace.Get<BatchService>().DeleteAsync(name, cancellation);
            Terminal.Print(Wording.Say("ofBatch", name, Wording.Say("state.deleted")));
            return ExitCode.Done;
        });
        return command;
    }
}
