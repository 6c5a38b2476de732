using System.CommandLine;
using Zhupi.Checking;
using Zhupi.Checking.Explaining;
using Zhupi.Cli.Emulator;
using Zhupi.Cli.Hosting;
using Zhupi.Cli.Output;
using Zhupi.Grading.Intake;
using Zhupi.Grading.Reports;
using Zhupi.Pipeline;
using Zhupi.Pipeline.Batches;
using Zhupi.Pipeline.Chunks;
using Zhupi.Pipeline.Rules;
using Zhupi.Pipeline.Statistics;
using static Zhupi.Cli.Output.Wording;

namespace Zhupi.Cli.Commands;

internal sealed class GradeCommand(ParseResult parse, BatchFile file, CancellationToken cancellation)
{
    private const int MostRemarksShown = 10;

    private static readonly Option<string> Out = new("--out")
    {
        Description = "The report's folder; ./NAME-report unless given.",
        HelpName = "DIR",
    };
    private static readonly Option<bool> Direct = new("--direct") { Description = "Grade in this process, and store nothing." };
    private static readonly Option<bool> Remote = new("--remote")
    {
        Description = "Leave the grading to the app or server that runs on the storage.",
    };

    private static readonly Option<bool> DryRun = new("--dry-run")
    {
        Description = "List who wrote what, and where that was read from. Nothing is graded or stored.",
    };

    private readonly PipelineSettings settings = CheckerArguments.Settings(parse);
    private readonly BatchSettings stated = BatchArguments.Settings(parse, file);
    private readonly RuleFile? rules = CheckerArguments.RuleFile(parse);
    private readonly Language language = parse.GetValue(CommonOptions.Language);
    private readonly string folder = parse.GetValue(Out) ?? $"{file.BatchName}-report";

    private BatchSettings Final => stated.WithDefaults(settings.Defaults);

    public static Command Create()
    {
        Command command = new("grade", "Grade a batch, print its level table and write its report.")
        {
            Out, ReportFolder.Handback, Direct, Remote, DryRun, CommonOptions.Language,
        };
        BatchArguments.AddTo(command);
        CheckerArguments.AddTo(command);
        StorageArguments.AddTo(command);
        command.SetAction(async (parse, cancellation) =>
        {
            using var file = BatchArguments.Open(parse);
            return await new GradeCommand(parse, file, cancellation).RunAsync();
        });
        return command;
    }

    private Task<int> RunAsync()
    {
        BatchName.Validate(file.BatchName);
        if (parse.GetValue(DryRun))
        {
            return PreviewAsync();
        }

        if (folder.Length == 0 || File.Exists(folder))
        {
            throw new UsageException(Say("grade.notAFolder", folder));
        }

        var (isDirect, isRemote) = (parse.GetValue(Direct), parse.GetValue(Remote));
        if (isRemote && (isDirect || parse.GetValue(CheckerArguments.ModelOption) is not null))
        {
            throw new UsageException(Say("grade.remoteAlone"));
        }

        if (!isDirect && !isRemote && StorageArguments.Storage(parse) is null && !AzuriteInstallation.IsPossible)
        {
            Terminal.Tell(Say("grade.noNode"));
            isDirect = true;
        }

        return isDirect ? GradeDirectAsync() : GradeStoredAsync(isRemote);
    }

    private async Task<int> GradeDirectAsync()
    {
        var model = settings.OpenModel();
        var checker = new Checker(model, Final.ToCheckerOptions(RuleFile.Combine(model, rules)));
        var essays = ProgressBar.IsVisible ? Read().OfType<Essay>().Count() : 0;
        using var batch = await ProgressBar.ShowAsync(file.BatchName, show => DirectGrading.GradeAsync(
            file.BatchName, Read(), checker, model, graded => show(100.0 * graded / Math.Max(essays, 1)), cancellation));
        return await ConcludeAsync(batch.ToSource(language));
    }

    private async Task<int> GradeStoredAsync(bool isRemote)
    {
        if (!isRemote)
        {
            // The checker loads while the storage starts.
            var model = settings.OpenModel();
            _ = Task.Run(() => new Checker(model, new() { Fast = Final.Fast == true }).Check("你好。"), cancellation);
        }

        UploadCommand.RequireReadable(file, stated, settings);
        await using var workspace = await Workspace.OpenAsync(parse, settings, cancellation);
        if (isRemote && workspace.IsAlone)
        {
            throw new UsageException(Say("grade.noServer"));
        }

        await BatchWatch.GradeAsync(
            workspace, isRemote, engine => UploadCommand.UploadAsync(workspace, file, stated, rules, engine, cancellation), cancellation);
        using var report = await workspace.Get<StoredReports>().OpenAsync(file.BatchName, learnerId: null, language, cancellation);
        return await ConcludeAsync(report.SourceForManyFiles());
    }

    private IEnumerable<BatchItem> Read()
    {
        file.Content.Position = 0;
        return BatchReader.Read(file.Content, file.FileName, Final.Intake, settings.OpenModel());
    }

    private async Task<int> ConcludeAsync(ReportSource report)
    {
        var files = new ReportFolder(folder, parse);
        await files.WriteAsync(report, cancellation);
        var status = await RemarkView.TellAsync(report.Warnings, report.Rejected, MostRemarksShown);
        RequireEssays(report.Groups.Totals.Essays);
        ReportView.PrintGroups(report.Groups, report.Screenings);
        files.TellWhere();
        return status;
    }

    private async Task<int> PreviewAsync()
    {
        var context = new IntakeContext(Final.Intake, settings.OpenModel(), Limits.Standard);
        var preview = BatchPreview.Read(file.Content, file.FileName, context);
        var remarks = preview.Refusal is { } refusal ? throw refusal : preview.Remarks.ToAsyncEnumerable();
        var status = await RemarkView.TellAsync(remarks.OfType<Warning>(), remarks.OfType<Rejection>(), most: int.MaxValue);
        RequireEssays(preview.EssayCount);
        PreviewView.PrintEssays(preview);
        return status;
    }

    private void RequireEssays(long count)
    {
        if (count == 0)
        {
            throw new UsageException(Say("grade.nothing", file.BatchName));
        }
    }
}
