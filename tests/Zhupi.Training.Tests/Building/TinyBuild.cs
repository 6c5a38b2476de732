using Zhupi.Checking;
using Zhupi.Checking.Proposing;
using Zhupi.Checking.Storage;
using Zhupi.Checking.Tests;

namespace Zhupi.Training.Tests.Building;

/// <summary>One run of <c>build</c> on the tiny data, in a process of its own.</summary>
internal sealed record TinyBuild(TrainingFolders Folders, string Log)
{
    // So few steps of training leave the networks' odds near where they start, which is below the usual cut-offs.
    private static readonly Cutoffs Cutoffs = new() { DoubtfulCharacter = -8, LikelyCharacter = -12, EncoderCharacter = -8 };

    private static readonly string Root = Emptied(Path.Combine(AppContext.BaseDirectory, "tiny-builds"));

    private static readonly Lazy<TinyBuild> First = new(() =>
    {
        var folders = new TrainingFolders(NewPath(), NewPath(), NewPath(), EmptyModel(), NewPath());
        TinyData.Write(folders.Data);
        TinyLexicons.Write(folders.Lexicons);
        TinyXlmRoberta.Write(folders.Encoder!);
        return Run(folders);
    });

    private static readonly Lazy<TinyBuild> Second = new(() => Run(
        Whole.Folders with { Work = NewPath(), Model = CopyOf(Whole.Folders.Model), Encoder = Whole.Folders.Model },
        "--only", "encoder-examples", "encoder-tuning", "encoder-pruning", "encoder", "encoder-joiners", "encoder-thresholds"));

    /// <summary>Every step, with an encoder from Hugging Face's form. Tests share it, and change only copies.</summary>
    public static TinyBuild Whole => First.Value;

    /// <summary>The encoder's steps again, going on from the encoder of <see cref="Whole"/>.</summary>
    public static TinyBuild Continued => Second.Value;

    public CheckerModel Model => CheckerModel.Open(Folders.Model);

    public static TinyBuild Run(TrainingFolders folders, params string[] options)
    {
        string[] arguments =
        [
            "build", "--data", folders.Data, "--lexicons", folders.Lexicons, "--work", folders.Work, "--model", folders.Model,
            .. folders.Encoder is null ? [] : new[] { "--encoder", folders.Encoder }, .. options,
        ];
        var log = DotnetProgram.Run(typeof(BuildCommand).Assembly, arguments).Error;
        File.WriteAllText(Path.Combine(folders.Work, "build.log"), log);
        return new TinyBuild(folders, log);
    }

    public static string EmptyModel()
    {
        var folder = Directory.CreateDirectory(NewPath()).FullName;
        File.WriteAllText(Path.Combine(folder, ModelManifest.FileName), new ModelManifest { Cutoffs = Cutoffs }.ToJson());
        return folder;
    }

    /// <param name="keeps">Is given each file's path within the folder.</param>
    public static string CopyOf(string folder, Func<string, bool>? keeps = null)
    {
        var copy = NewPath();
        foreach (var file in Directory.GetFiles(folder, "*", SearchOption.AllDirectories).Select(file => Path.GetRelativePath(folder, file))
            .Where(keeps ?? (_ => true)))
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.Combine(copy, file))!);
            File.Copy(Path.Combine(folder, file), Path.Combine(copy, file));
        }

        return copy;
    }

    private static string NewPath() => Path.Combine(Root, Guid.NewGuid().ToString("N"));

    // The checkpoints are large. They stay, with each build's log, only until the next run.
    private static string Emptied(string folder)
    {
        Directory.CreateDirectory(folder).Delete(recursive: true);
        return folder;
    }
}
