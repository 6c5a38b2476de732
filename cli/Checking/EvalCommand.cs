using System.CommandLine;
using Zhupi.Checking;
using Zhupi.Checking.Evaluation;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Text;

namespace Zhupi.Cli.Checking;

/// <summary><c>zhupi eval</c>: scores the checker on marked text, or on a bake-off's input with its truth.</summary>
internal static class EvalCommand
{
    private static readonly Argument<string> FileArgument = new("FILE")
    {
        Description = "Marked text (JSON Lines, or sentences with a tab before their corrections); with --truth, a bake-off's input.",
    };

    private static readonly Option<string> Truth = new("--truth") { Description = "The bake-off's truth file.", HelpName = "FILE" };

    private static readonly Option<Format?> FormatOption = CommonOptions.Choice<Format>("--format", "How to print the figures.");

    private enum Format
    {
        Text,
        Json,
    }

    public static Command Create()
    {
        var command = new Command("eval", "Scores the checker against a marker.") { FileArgument, Truth, FormatOption };
        MethodArguments.AddTo(command);
        command.SetAction(Run);
        return command;
    }

    private static int Run(ParseResult parse)
    {
        var path = InputText.Existing(parse.GetRequiredValue(FileArgument));
        var (model, options) = (CheckerArguments.Model(parse), MethodArguments.Options(parse));
        var report = parse.GetValue(Truth) is { } truth
            ? OnBakeOff(path, InputText.Read(truth), model, options)
            : OnMarkedText(path, model, options);
        parse.InvocationConfiguration.Output.Write(parse.GetValue(FormatOption) == Format.Json ? EvalJson.Of(report) : EvalText.Of(report));
        return ExitCode.Done;
    }

    private static EvalReport OnBakeOff(string path, InputText truthFile, CheckerModel model, CheckerOptions options)
    {
        var units = BakeOffInput.Parse(TextFile.ReadAll(path), path).ToLookup(unit => unit.Id, unit => unit.Text);
        var (task, truth) = BakeOffAnswers.Parse(truthFile.Content, truthFile.Source);
        if (truth.Keys.FirstOrDefault(id => units[id].Count() != 1) is { } unmatched)
        {
            var fault = units.Contains(unmatched) ? "more than once" : "nowhere";
            throw new InvalidDataException($"{truthFile.Source} has the unit {unmatched}, which stands {fault} in {path}.");
        }

        List<AnsweredUnit> answered = [.. truth.Values.Zip(
            CheckedText.All(model, options, truth.Keys.Select(id => units[id].Single())),
            (errors, text) => new AnsweredUnit(errors, text.AnswerTo(task)))];
        return new EvalReport([TaskReport.Of(task, answered)], HiddenParticles: null);
    }

    private static EvalReport OnMarkedText(string path, CheckerModel model, CheckerOptions options)
    {
        // Such a file would pass for sentences with their corrections.
        if (BakeOffInput.IsOne(TextFile.ReadAll(path)))
        {
            throw new UsageException($"{path} is a bake-off's input. Give its truth too, with --truth FILE.");
        }

        var (texts, tasks) = MarkedTestSet.Read(path, model.Folder.Part<CharacterTable>());
        var evaluation = new MarkedEvaluation(model, options, texts);
        return new EvalReport(
            [.. tasks.Select(task => TaskReport.Of(task, evaluation.Answers(task)) with { Breakdown = evaluation.Judge(task) })],
            evaluation.ChooseHiddenParticles());
    }
}
