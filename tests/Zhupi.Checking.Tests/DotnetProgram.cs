using System.Diagnostics;
using System.Reflection;

namespace Zhupi.Checking.Tests;

internal static class DotnetProgram
{
    /// <summary>Runs a program to its end, and fails the test with all that it printed unless it succeeds.</summary>
    public static (string Output, string Error) Run(Assembly program, IEnumerable<string> arguments, params string[] switchedOff)
    {
        var host = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? Environment.ProcessPath!;
        var start =
            new ProcessStartInfo(host, [program.Location, .. arguments]) { RedirectStandardOutput = true, RedirectStandardError = true };
        Array.ForEach(switchedOff, name => start.Environment[name] = "0");
        using var process = Process.Start(start)!;
        var reading = process.StandardOutput.ReadToEndAsync();
        var (error, output) = (process.StandardError.ReadToEnd(), reading.Result);
        process.WaitForExit();
        Assert.True(process.ExitCode == 0, $"The exit status is {process.ExitCode}.\n{output}\n{error}");
        return (output, error);
    }
}
