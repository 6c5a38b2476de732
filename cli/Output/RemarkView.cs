using Zhupi.Grading.Intake;
using static Zhupi.Cli.Output.Wording;

namespace Zhupi.Cli.Output;

/// <summary>A batch's warnings and rejections, on standard error.</summary>
internal static class RemarkView
{
    /// <param name="most">How many of each kind are told in full.</param>
    /// <returns>The exit status that they call for.</returns>
    public static async Task<int> TellAsync(IAsyncEnumerable<Warning> warnings, IAsyncEnumerable<Rejection> rejections, int most)
    {
        await TellAsync(Say("grade.warning"), warnings, most);
        return await TellAsync(Say("grade.rejected"), rejections, most) > 0 ? ExitCode.SomeRowsRejected : ExitCode.Done;
    }

    private static async Task<int> TellAsync(string kind, IAsyncEnumerable<Remark> remarks, int most)
    {
        var count = 0;
        await foreach (var remark in remarks)
        {
            if (++count <= most)
            {
                Terminal.Tell(Say("grade.remark", kind, remark.Source, remark.Row, remark.Explain(User)));
            }
        }

        if (count > most)
        {
            Terminal.Tell(Say("grade.moreRemarks", kind, Terminal.Number(count - most)));
        }

        return count;
    }
}
