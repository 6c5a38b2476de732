using Zhupi.Grading.Reports;
using Zhupi.Grading.Reports.Sheets;
using static Zhupi.Cli.Output.Terminal;
using static Zhupi.Cli.Output.Wording;

namespace Zhupi.Cli.Output;

/// <summary>The essays that a person should look at, for the terminal. The report's files have them all.</summary>
internal static class ScreeningView
{
    private const int MostFlagged = 10;
    private const int MostDiffering = 3;

    public static void PrintFlagged(FlaggedJson flagged)
    {
        if (flagged.Essays == 0)
        {
            return;
        }

        Print(Say("report.flagged", Count(flagged.Essays, "essay")));
        foreach (var essay in flagged.List.Take(MostFlagged))
        {
            var name = NameOf(essay.Batch, essay.EssayId, essay.LearnerId);
            foreach (var flag in essay.FlagDetails)
            {
                Print(Say("report.flag", name, Terms.Headings.Format($"flag.{flag.Flag}", Language), flag.Message));
            }
        }

        if (flagged.Essays > MostFlagged)
        {
            Print(Say("report.moreFlagged", Number(flagged.Essays - MostFlagged)));
        }
    }

    public static void PrintAgreement(AgreementJson? agreement)
    {
        if (agreement is null)
        {
            return;
        }

        Print(agreement.Explain(Language));
        foreach (var essay in agreement.Differing.Take(MostDiffering))
        {
            Print(Say("report.differing", NameOf(essay.Batch, essay.EssayId, essay.LearnerId), essay.TeacherScore, essay.Score));
        }
    }

    private static string NameOf(string? batch, string essayId, string learnerId) =>
        Say("report.essayBy", batch is null ? essayId : $"{batch}: {essayId}", Stated(learnerId));
}
