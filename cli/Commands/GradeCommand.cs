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
            Out, Direct, Remote, CommonOptions.Language,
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
        if (folder.Length == 0 || File.Exists(folder))
        {
            throw new UsageException($"The report needs a folder, and \"{folder}\" is not one. Name another with --out.");
        }

        var (isDirect, isRemote) = (parse.GetValue(Direct), parse.GetValue(Remote));
        if (isRemote && (isDirect || parse.GetValue(CheckerArguments.ModelOption) is not null))
        {
            throw new UsageException("--remote grades elsewhere, with the model that is there, so it cannot go with --direct or --model.");
        }

        if (!isDirect && !isRemote && StorageArguments.Storage(parse) is null && !AzuriteInstallation.IsPossible)
        {
            Terminal.Tell("Node.js was not found, so nothing will be stored: grading as --direct does.");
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
            throw new UsageException(
                "--remote needs a server, and none is running on this data folder. Start zhupi serve, or give --storage.");
        }

        await BatchWatch.GradeAsync(
            workspace, isRemote, engine => UploadCommand.UploadAsync(workspace, file, stated, rules, engine, cancellation), cancellation);
        using var report = await workspace.Get<StoredReports>().OpenAsync(file.BatchName, learnerId: null, language, cancellation);
        return await ConcludeAsync(report.Source);
    }

    private IEnumerable<BatchItem> Read()
    {
        file.Content.Position = 0;
        return BatchReader.Read(file.Content, file.FileName, Final.Intake, settings.OpenModel());
    }

    private async Task<int> ConcludeAsync(ReportSource report)
    {
        await ReportFormat.WriteAllAsync(report, folder, cancellation);
        await TellAsync("Warning", report.Warnings.Select(warning => (warning.Source, warning.Row, warning.Reason)));
        var rejected = await TellAsync(
            "Rejected", report.Rejected.Select(rejection => (rejection.Source, rejection.Row, rejection.Reason)));
        if (report.Groups.Totals.Essays == 0)
        {
            throw new UsageException($"No essay of \"{file.BatchName}\" could be graded.");
        }

        ReportView.PrintLevels(report.Groups);
        Terminal.Tell($"Report: {Path.Combine(folder, "report.html")}");
        return rejected > 0 ? ExitCode.SomeRowsRejected : ExitCode.Done;
    }

    /// <returns>How many there are.</returns>
    private static async Task<int> TellAsync(string kind, IAsyncEnumerable<(string Source, int Row, string Reason)> remarks)
    {
        var count = 0;
        await foreach (var (source, row, reason) in remarks)
        {
            if (++count <= MostRemarksShown)
            {
                Terminal.Tell($"{kind}: {source}, row {row}: {reason}");
            }
        }

        if (count > MostRemarksShown)
        {
            Terminal.Tell($"{kind}: {Terminal.Number(count - MostRemarksShown)} more; the report lists them all.");
        }

        return count;
    }
}
