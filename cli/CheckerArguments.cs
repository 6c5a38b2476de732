using System.CommandLine;
using Microsoft.Extensions.Configuration;
using Zhupi.Checking;
using Zhupi.Checking.Rules;
using Zhupi.Checking.Text;
using Zhupi.Pipeline;
using Zhupi.Pipeline.Batches;
using Zhupi.Pipeline.Rules;

namespace Zhupi.Cli;

/// <summary>The options that choose a checker.</summary>
internal static class CheckerArguments
{
    public static Option<Sensitivity?> SensitivityOption { get; } = CommonOptions.Choice<Sensitivity>(
        "--sensitivity", "Almost no false alarms; precision before recall (the default); or as many errors as can be found.");

    public static Option<bool?> FastOption { get; } =
        new("--fast") { Description = "Check without the encoder: several times faster, and fewer errors are found." };

    public static Option<ExpectedScript?> ScriptOption { get; } = CommonOptions.Choice<ExpectedScript>(
        "--script", "The script that the essays should be in. Unless given, each is held to the one that most of it is in.");

    public static Option<string> RulesOption { get; } = new("--rules") { Description = "The school's own rules.", HelpName = "FILE" };

    public static Option<string> ModelOption { get; } = new("--model") { Description = "Another trained model.", HelpName = "DIR" };

    public static void AddTo(Command command)
    {
        command.Add(SensitivityOption);
        command.Add(FastOption);
        command.Add(RulesOption);
        command.Add(ModelOption);
    }

    /// <summary>What the options say of how to check. One that the command does not take says nothing.</summary>
    public static BatchSettings Stated(ParseResult parse) => new()
    {
        Sensitivity = parse.GetValue(SensitivityOption),
        Fast = parse.GetValue(FastOption),
        Script = parse.GetValue(ScriptOption),
    };

    public static CheckerModel Model(ParseResult parse) =>
        (parse.GetValue(ModelOption) ?? Environment.GetEnvironmentVariable(Names.Settings.Model)) is { Length: > 0 } folder
            ? CheckerModel.Open(folder)
            : CheckerModel.Default;

    public static SchoolRules Rules(ParseResult parse) =>
        parse.GetValue(RulesOption) is { } path ? SchoolRules.Parse(TextFile.ReadAll(path), path, Model(parse)) : SchoolRules.None;

    /// <summary>The rules as they were written, to be stored or passed on. A mistake in them is told at once.</summary>
    public static RuleFile? RuleFile(ParseResult parse) =>
        parse.GetValue(RulesOption) is { } path ? ReadRuleFile(parse, path) : null;

    /// <inheritdoc cref="RuleFile"/>
    public static RuleFile ReadRuleFile(ParseResult parse, string path)
    {
        var file = new RuleFile(path, TextFile.ReadAll(path));
        _ = SchoolRules.Parse(file.Yaml, file.Name, Model(parse));
        return file;
    }

    /// <summary>The same settings as the Functions app's, from the environment, with the model that the options name.</summary>
    public static PipelineSettings Settings(ParseResult parse)
    {
        var settings = PipelineSettings.From(new ConfigurationBuilder().AddEnvironmentVariables().Build());
        return settings with { ModelFolder = parse.GetValue(ModelOption) ?? settings.ModelFolder };
    }
}
