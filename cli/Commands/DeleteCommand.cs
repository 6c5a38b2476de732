using System.CommandLine;
using Zhupi.Cli.Hosting;
using Zhupi.Cli.Output;
using Zhupi.Pipeline.Management;

namespace Zhupi.Cli.Commands;

internal static class DeleteCommand
{
    private static readonly Argument<string> Batch = new("BATCH") { Arity = ArgumentArity.ZeroOrOne };

    private static readonly Option<string> Learner = new("--learner")
    {
        Description = "Remove only this learner: from BATCH, or without it from every batch.",
        HelpName = "ID",
    };

    public static Command Create()
    {
        Command command = new("delete", "Remove a batch or a learner: files, essays, reviews and statistics.")
        {
            Batch, Learner, CommonOptions.Language,
        };
        StorageArguments.AddTo(command);
        command.SetAction(RunAsync);
        return command;
    }

    private static async Task<int> RunAsync(ParseResult parse, CancellationToken cancellation)
    {
        var (name, learnerId) = (parse.GetValue(Batch), parse.GetValue(Learner));
        if (learnerId == "" || (name ?? learnerId) is null)
        {
            throw new UsageException("Name a batch, a learner with --learner ID, or both.");
        }

        await using var workspace = await Workspace.OpenAsync(parse, cancellation);
        if (learnerId is null)
        {
            await workspace.Get<BatchService>().DeleteAsync(name!, cancellation);
            Terminal.Print(Wording.Say("ofBatch", name, Wording.Say("state.deleted")));
            return ExitCode.Done;
        }

        var erasure = await workspace.Get<LearnerErasure>().EraseAsync(learnerId, name, cancellation);
        erasure.Batches.ForEach(batch => Terminal.Print(Wording.Say("ofBatch", batch, Wording.Say("delete.erased", learnerId))));
        erasure.Unreadable.ForEach(batch => Terminal.Tell(Wording.Say("ofBatch", batch, Wording.Say("delete.unreadable", learnerId))));
        return erasure.Unreadable is [] ? ExitCode.Done : ExitCode.SomeRowsRejected;
    }
}
