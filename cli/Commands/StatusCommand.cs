using System.CommandLine;
using System.Text.Encodings.Web;
using System.Text.Json;
using Zhupi.Cli.Hosting;
using Zhupi.Cli.Output;
using Zhupi.Pipeline.Batches;
using Zhupi.Pipeline.Management;

namespace Zhupi.Cli.Commands;

internal static class StatusCommand
{
    private static readonly Argument<string> Batch = new("BATCH")
    {
        Description = "Without it, all batches.",
        Arity = ArgumentArity.ZeroOrOne,
    };
    private static readonly Option<bool> Json = new("--json") { Description = "Print what the API's /api/batches gives." };

    private static readonly JsonSerializerOptions Readable =
        new(JsonSerializerDefaults.Web) { WriteIndented = true, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static Command Create()
    {
        Command command = new("status", "Show how far batches have come, and why any failed.") { Batch, Json, CommonOptions.Language };
        StorageArguments.AddTo(command);
        command.SetAction(async (parse, cancellation) =>
        {
            await using var workspace = await Workspace.OpenAsync(parse, cancellation);
            var service = workspace.Get<BatchService>();
            return parse.GetValue(Batch) is { } name
                ? Print(parse, Explained(await service.StatusAsync(name, cancellation)), StatusView.PrintOne)
                : Print(parse, Array.ConvertAll(await service.ListAsync(cancellation), Explained), StatusView.PrintAll);
        });
        return command;
    }

    private static BatchStatus Explained(BatchStatus status) => status.Explained(Wording.User);

    private static int Print<T>(ParseResult parse, T status, Action<T> asText)
    {
        if (parse.GetValue(Json))
        {
            Console.WriteLine(JsonSerializer.Serialize(status, Readable));
        }
        else
        {
            asText(status);
        }

        return ExitCode.Done;
    }
}
