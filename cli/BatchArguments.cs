using System.CommandLine;
using Zhupi.Grading.Intake;
using Zhupi.Pipeline.Batches;

namespace Zhupi.Cli;

/// <summary>The arguments that say which files make a batch, and how to read them.</summary>
internal static class BatchArguments
{
    private static readonly Argument<string[]> Paths = new("PATH")
    {
        Description = "Files and folders, which together make one batch.",
        Arity = ArgumentArity.OneOrMore,
    };

    private static readonly Option<string> NameOption = new("--batch")
    {
        Description = "The batch's name. Without it, the first file's, less the extension.",
        HelpName = "NAME",
    };

    private static readonly Option<string> Encoding = new("--encoding")
    {
        Description = "The encoding of text files, such as big5 or gb18030, if it is not recognised.",
        HelpName = "NAME",
    };

    private static readonly Option<string[]> Columns = new("--columns", "--column")
    {
        Description = "Names columns whose headers are not recognised: text=正文,learner_id=考號.",
        HelpName = "FIELD=HEADER",
    };

    private static readonly Option<string> Dates = new("--dates")
    {
        Description = "How to read a date such as 3/5/2026.",
        HelpName = "day-first|month-first",
    };

    private static readonly Dictionary<string, Option<string>> Fallbacks = IntakeSettings.FallbackFields.ToDictionary(
        Fields.Id,
        each => new Option<string>($"--{each.Id()}") { Description = $"The {each.Label()} of essays that state none." });

    public static void AddTo(Command command)
    {
        command.Add(Paths);
        Array.ForEach<Option>([NameOption, CheckerArguments.ScriptOption, Encoding, Columns, Dates, .. Fallbacks.Values], command.Add);
    }

    public static BatchFile Open(ParseResult parse)
    {
        // The parser takes a misspelt option for one more path.
        var paths = parse.GetRequiredValue(Paths);
        if (Array.Find(paths, path => path.StartsWith("--", StringComparison.Ordinal) && !Path.Exists(path)) is { } option)
        {
            throw new UsageException($"There is no option {option}. See zhupi {parse.CommandResult.Command.Name} --help.");
        }

        var file = BatchFile.Open(paths, CheckerArguments.Model(parse));
        return parse.GetValue(NameOption) is { } name ? file with { BatchName = name } : file;
    }

    public static BatchSettings Settings(ParseResult parse, BatchFile file) => CheckerArguments.Stated(parse) with
    {
        Intake = IntakeSettings.Parse(key => key switch
        {
            IntakeSettings.EncodingKey => [parse.GetValue(Encoding) ?? ""],
            IntakeSettings.ColumnsKey => parse.GetValue(Columns) ?? [],
            IntakeSettings.DatesKey => [parse.GetValue(Dates) ?? ""],
            _ => [parse.GetValue(Fallbacks[key]) ?? ""],
        }),
        FileName = file.FileName,
    };
}
