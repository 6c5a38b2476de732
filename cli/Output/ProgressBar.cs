using Spectre.Console;

namespace Zhupi.Cli.Output;

/// <summary>A bar on standard error, if that is a terminal.</summary>
internal static class ProgressBar
{
    public static bool IsVisible => !Console.IsErrorRedirected;

    /// <param name="work">Is given a way to show a percentage.</param>
    public static Task<T> ShowAsync<T>(string batch, Func<Action<double>, Task<T>> work) => !IsVisible ? work(_ => { }) : AnsiConsole
        .Create(new()
        {
            Out = new AnsiConsoleOutput(Console.Error),
            Interactive = InteractionSupport.Yes,
            Enrichment = Terminal.Plain,
        })
        .Progress()
        .AutoClear(true)
        .Columns(new TaskDescriptionColumn(), new ProgressBarColumn(), new PercentageColumn(), new RemainingTimeColumn())
        .StartAsync(context =>
        {
            var bar = context.AddTask(Markup.Escape(Wording.Say("grade.progress", Terminal.Printable(batch))));
            return work(percent => bar.Value = percent);
        });
}
