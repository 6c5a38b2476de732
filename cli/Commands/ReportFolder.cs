using System.CommandLine;
using Zhupi.Cli.Output;
using Zhupi.Grading.Reports;
using Zhupi.Grading.Reports.Handback;

namespace Zhupi.Cli.Commands;

/// <summary>The folder that <c>grade</c> and <c>report</c> write.</summary>
internal sealed class ReportFolder(string path, ParseResult parse)
{
    private readonly HandbackKind? handback = parse.GetValue(Handback);

    public static Option<HandbackKind?> Handback { get; } = CommonOptions.Choice<HandbackKind>(
        "--handback", "Also write a Word file for each learner to DIR/handback, with the corrections or with hints only.");

    private string HandbackPath => Path.Combine(path, LearnerFiles.Folder);

    public async Task WriteAsync(ReportSource source, CancellationToken cancellation)
    {
        await ReportFormat.WriteAllAsync(source, path, cancellation);
        if (handback is { } kind)
        {
            await LearnerFiles.WriteFolderAsync(source with { Handback = kind }, HandbackPath, cancellation);
        }
    }

    public void TellWhere()
    {
        Terminal.Tell(Wording.Say("report.written", Path.Combine(path, "report.html")));
        if (handback is not null)
        {
            Terminal.Tell(Wording.Say("report.handback", HandbackPath));
        }
    }
}
