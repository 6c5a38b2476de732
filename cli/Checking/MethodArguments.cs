using System.CommandLine;
using Zhupi.Checking;

namespace Zhupi.Cli.Checking;

/// <summary>The options that choose a checker, for the commands that can also run a published method.</summary>
internal static class MethodArguments
{
    private static readonly Option<CheckMethod?> Method = CommonOptions.Choice<CheckMethod>(
        "--method", "A published method alone, at its best-F1 threshold unless --sensitivity is given.");

    public static void AddTo(Command command)
    {
        command.Add(Method);
        CheckerArguments.AddTo(command);
    }

    public static CheckerOptions Options(ParseResult parse)
    {
        var options = CheckerArguments.Stated(parse).ToCheckerOptions(CheckerArguments.Rules(parse));
        return options with { Method = parse.GetValue(Method) ?? CheckMethod.Default };
    }
}
