using System.CommandLine;
using Zhupi.Cli.Hosting;
using Zhupi.Cli.Output;
using Zhupi.Grading.Intake;
using Zhupi.Pipeline;
using Zhupi.Pipeline.Batches;
using Zhupi.Pipeline.Management;
using Zhupi.Pipeline.Rules;

namespace Zhupi.Cli.Commands;

internal static class UploadCommand
{
    public static Command Create()
    {
        Command command = new("upload", "Store a batch for a server or the Functions app to grade.")
        {
            CheckerArguments.SensitivityOption,
            CheckerArguments.FastOption,
            CheckerArguments.RulesOption,
            CommonOptions.Language,
        };
        BatchArguments.AddTo(command);
        StorageArguments.AddTo(command);
        command.SetAction(RunAsync);
        return command;
    }

    /// <summary>A file that cannot be read must not replace a stored batch.</summary>
    public static void RequireReadable(BatchFile file, BatchSettings stated, PipelineSettings settings) =>
        _ = BatchReader.Read(file.Content, file.FileName, stated.WithDefaults(settings.Defaults).Intake, settings.OpenModel())
            .FirstOrDefault();

    public static async Task<BatchStatus> UploadAsync(
        Workspace workspace, BatchFile file, BatchSettings settings, RuleFile? rules, string? engine, CancellationToken cancellation)
    {
        file.Content.Position = 0;
        var status = await workspace.Get<BatchService>()
            .UploadAsync(BatchName.ToBlob(file.BatchName, file.FileName), file.Content, settings, rules, engine, cancellation);
        if (status.Replaced == true)
        {
            Terminal.Tell(Wording.Say("upload.replaces", status.Batch));
        }

        return status;
    }

    private static async Task<int> RunAsync(ParseResult parse, CancellationToken cancellation)
    {
        using var file = BatchArguments.Open(parse);
        BatchName.Validate(file.BatchName);
        var (settings, rules) = (BatchArguments.Settings(parse, file), CheckerArguments.RuleFile(parse));

        RequireReadable(file, settings, CheckerArguments.Settings(parse));
        await using var workspace = await Workspace.OpenAsync(parse, cancellation);
        var status = await UploadAsync(workspace, file, settings, rules, engine: null, cancellation);
        StatusView.PrintState(status);
        if (workspace.IsAlone)
        {
            Terminal.Tell(Wording.Say("upload.noServer"));
        }

        return ExitCode.Done;
    }
}
