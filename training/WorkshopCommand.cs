using System.CommandLine;
using Zhupi.Checking;

namespace Zhupi.Training;

/// <summary>Makes a command that works on the training data, with the options that say where it is.</summary>
internal static class WorkshopCommand
{
    /// <summary>Only <c>build</c> takes it.</summary>
    public static Option<DirectoryInfo> Encoder { get; } = new Option<DirectoryInfo>("--encoder")
    {
        Description = "Tune an encoder from this Hugging Face folder of XLM-RoBERTa, or on from that of this Zhupi model.",
    }.AcceptExistingOnly();

    /// <summary>For the commands that measure.</summary>
    public static Option<bool> Fast { get; } = new("--fast") { Description = "Measure the checker without its encoder." };

    public static Command Create(string name, string description, Action<Workshop, ParseResult> run)
    {
        var data = new Option<DirectoryInfo>("--data") { Description = "Holds native/ and learner/.", Required = true };
        data.AcceptExistingOnly();
        var lexicons = Folder("--lexicons", "What fetch-lexicons.sh gathered.", "artifacts/lexicons");
        var work = Folder("--work", "For checkpoints and each fold's files.", "artifacts/training");
        var model = Folder("--model", "The model's folder.", "models");
        var command = new Command(name, description) { data, lexicons, work, model };
        command.SetAction(arguments =>
        {
            try
            {
                var folders = new TrainingFolders(
                    arguments.GetRequiredValue(data).FullName,
                    arguments.GetRequiredValue(lexicons),
                    arguments.GetRequiredValue(work),
                    arguments.GetRequiredValue(model),
                    arguments.GetValue(Encoder)?.FullName);
                run(new Workshop(folders), arguments);
                return 0;
            }
            catch (Exception error) when (error is InvalidDataException or IOException or ModelException)
            {
                Console.Error.WriteLine(error.Message);
                return 2;
            }
        });
        return command;
    }

    private static Option<string> Folder(string name, string description, string standard) =>
        new(name) { Description = description, DefaultValueFactory = _ => standard };
}
