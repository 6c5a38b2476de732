using System.CommandLine;
using System.Text.Json;
using Zhupi.Checking;
using Zhupi.Checking.Evaluation;
using Zhupi.Grading.Reports;

namespace Zhupi.Cli.Checking;

/// <summary><c>zhupi check</c>: checks a text, or a bake-off's input file, with no storage.</summary>
internal static class CheckCommand
{
    private static readonly Argument<string?> Text = new("TEXT")
    {
        Description = "The text. Without it or --file, standard input is read.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private static readonly Option<string> FileOption = new("--file") { Description = "A UTF-8 file to check.", HelpName = "FILE" };

    private static readonly Option<Format?> FormatOption = CommonOptions.Choice<Format>(
        "--format", "How to print the findings. sighan and cged read a bake-off's input file and print its answer file.");

    private enum Format
    {
        Text,
        Json,
        M2,
        Sighan,
        Cged,
    }

    public static Command Create()
    {
        var command = new Command("check", "Checks a text and prints its errors.")
        {
            Text, FileOption, FormatOption, CheckerArguments.ScriptOption, CommonOptions.Language,
        };
        MethodArguments.AddTo(command);
        command.SetAction(Run);
        return command;
    }

    private static int Run(ParseResult parse)
    {
        var input = Read(parse);
        var (model, options) = (CheckerArguments.Model(parse), MethodArguments.Options(parse));
        var (output, language) = (parse.InvocationConfiguration.Output, parse.GetValue(CommonOptions.Language));
        IReadOnlyList<Finding> Findings() => new Checker(model, options).Check(input.Content).Findings;
        switch (parse.GetValue(FormatOption))
        {
            case Format.Sighan:
                Answer(BakeOff.Sighan, input, model, options, output);
                break;
            case Format.Cged:
                Answer(BakeOff.Cged, input, model, options, output);
                break;
            case Format.Json:
                var findings = Findings().Select(finding => FindingJson.Of(finding, language));
                output.WriteLine(JsonSerializer.Serialize(new { Findings = findings }, ReportJson.Options));
                break;
            case Format.M2:
                M2.Write(output, input.Content, Findings());
                break;
            default:
                new FindingPrinter(output, language, FindingPrinter.ShowsColour(output)).Print(input.Content, Findings());
                break;
        }

        return ExitCode.Done;
    }

    private static InputText Read(ParseResult parse) => (parse.GetValue(Text), parse.GetValue(FileOption)) switch
    {
        // The parser takes an option that it does not know for the text.
        (['-', '-', var letter, ..] option, _) when char.IsAsciiLetter(letter) =>
            throw new UsageException($"There is no option {option}. See zhupi check --help."),
        (not null, not null) => throw new UsageException("Give a text or --file, not both."),
        (_, { } path) => InputText.Read(path),
        (null or "-", _) => Console.IsInputRedirected ? InputText.Read("-")
            : throw new UsageException("Give a text, or --file FILE, or pipe a text in."),

        // Checking a file's name would find nothing, and look like a clean result.
        ({ } path, _) when Path.HasExtension(path) && File.Exists(path) =>
            throw new UsageException($"{path} is a file. To check what it holds, give --file {path}."),
        ({ } text, _) => new InputText(text, "The text"),
    };

    private static void Answer(BakeOff task, InputText input, CheckerModel model, CheckerOptions options, TextWriter output)
    {
        var units = BakeOffInput.Parse(input.Content, input.Source);
        foreach (var (unit, text) in units.Zip(CheckedText.All(model, options, units.Select(unit => unit.Text))))
        {
            output.Write(BakeOffAnswers.Format(task, unit.Id, text.AnswerTo(task)));
        }
    }
}
