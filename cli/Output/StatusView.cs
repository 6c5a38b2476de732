using System.Globalization;
using Spectre.Console;
using Zhupi.Pipeline.Batches;
using static Zhupi.Cli.Output.Terminal;
using static Zhupi.Cli.Output.Wording;

namespace Zhupi.Cli.Output;

internal static class StatusView
{
    private const int LabelColumns = 9;

    public static void PrintAll(IReadOnlyList<BatchStatus> batches)
    {
        if (batches.Count == 0)
        {
            Print(Say("status.none"));
            return;
        }

        PrintTable(
            Headings("batch", "status.state", ">essays", ">status.rejected", ">status.errors", "status.graded"),
            batches.Select(string[] (batch) => batch.Report is { } report
                ? [batch.Batch, State(batch), Number(report.Essays), Number(report.Rejected), Number(report.Errors), Time(report.GradedAt)]
                : [batch.Batch, State(batch), "", "", "", ""]));
        foreach (var batch in batches.Where(batch => batch.Cause is not null))
        {
            Print(Say("ofBatch", batch.Batch, batch.Cause));
        }
    }

    public static void PrintState(BatchStatus batch) => Print(Say("ofBatch", batch.Batch, State(batch)));

    public static void PrintOne(BatchStatus batch)
    {
        Line("batch", batch.Batch);
        Line("status.state", State(batch));
        Line("status.cause", batch.Cause);
        Line("status.file", Say("status.uploaded", batch.File, Time(batch.UploadedAt)));
        if (batch.Report is not { } report)
        {
            return;
        }

        var errors = Count(report.Errors, "error");
        Line("status.report", Say("status.figures", Count(report.Essays, "essay"), Count(report.Rejected, "row"), errors));
        Line("status.graded", Say("status.gradedBy", Time(report.GradedAt), report.Checker));
        if (report.Change is { } change)
        {
            var changed = string.Join(", ", change.Changed.DefaultIfEmpty("nothing").Select(part => Say($"changed.{part}")));
            Line("status.changed", Say("status.before", changed, change.PreviousChecker, Count(change.PreviousErrors, "error")));
        }

        Line("status.next", batch.RegradeDue ? Say("status.regradeDue") : null);
    }

    private static void Line(string label, string? value)
    {
        if (value is not null)
        {
            Print(Say(label) + new string(' ', Math.Max(LabelColumns - Say(label).GetCellWidth(), 1)) + value);
        }
    }

    private static string State(BatchStatus batch) => batch.Progress switch
    {
        { SecondsLeft: > 90 and var left } => Say("state.minutesLeft", batch.Progress.Percent, (left + 30) / 60),
        { SecondsLeft: { } left } => Say("state.secondsLeft", batch.Progress.Percent, left),
        _ => Say($"state.{batch.State}", batch.Progress.Percent),
    };

    private static string Time(DateTimeOffset time) => time.ToLocalTime().ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture);
}
