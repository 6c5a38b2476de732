using System.CommandLine;
using Zhupi.Cli.Hosting;
using Zhupi.Cli.Output;
using Zhupi.Grading.Statistics;
using Zhupi.Pipeline.Statistics;

namespace Zhupi.Cli.Commands;

internal static class ReportCommand
{
    private static readonly Argument<string> Batch = new("BATCH")
    {
        Description = "Without it, all batches.",
        Arity = ArgumentArity.ZeroOrOne,
    };
    private static readonly Option<string> Learner = new("--learner") { Description = "Report on this learner only.", HelpName = "ID" };
    private static readonly Option<string> Out = new("--out") { Description = "Also write the report's files here.", HelpName = "DIR" };

    public static Command Create()
    {
        Command command = new("report", "Print the report of stored batches, by level or for one learner.")
        {
            Batch, Learner, Out, ReportFolder.Handback, CommonOptions.Language,
        };
        StorageArguments.AddTo(command);
        command.SetAction(RunAsync);
        return command;
    }

    private static async Task<int> RunAsync(ParseResult parse, CancellationToken cancellation)
    {
        var (batch, learner, language) = (parse.GetValue(Batch), parse.GetValue(Learner), parse.GetValue(CommonOptions.Language));
        if (parse.GetValue(ReportFolder.Handback) is not null && parse.GetValue(Out) is null or "")
        {
            throw new UsageException(Wording.Say("report.handbackNeedsOut"));
        }

        await using var workspace = await Workspace.OpenAsync(parse, cancellation);
        var reports = workspace.Get<StoredReports>();
        if (learner is not null)
        {
            var (history, groups) = await reports.LearnerAsync(learner, batch, cancellation);
            ReportView.PrintLearner(LearnerStats.Of(history, groups.Levels, language));
        }
        else if (await reports.GroupsAsync(batch, cancellation) is { Totals.Essays: > 0 } groups)
        {
            ReportView.PrintGroups(groups, await reports.ScreeningsAsync(batch, cancellation));
        }
        else
        {
            Terminal.Print(Wording.Say("report.none"));
        }

        if (parse.GetValue(Out) is { Length: > 0 } folder)
        {
            using var report = await reports.OpenAsync(batch, learner, language, cancellation);
            var files = new ReportFolder(folder, parse);
            await files.WriteAsync(report.SourceForManyFiles(), cancellation);
            files.TellWhere();
        }

        return ExitCode.Done;
    }
}
