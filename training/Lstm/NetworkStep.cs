using Zhupi.Checking.Parts.Lstm;
using Zhupi.Checking.Storage;
using Zhupi.Training.Neural;
using Zhupi.Training.Ranking;
using Zhupi.Training.Tuning;

namespace Zhupi.Training.Lstm;

/// <summary>Runs the Python trainer, and packs the weights that it exports.</summary>
internal static class NetworkStep
{
    // A network for each fold would cost too much, so two folds share one that has seen neither.
    private const int Halves = 2;

    public static void Pretrain(Workshop workshop) => RunTrainer(workshop, "pretrain.py");

    public static void FineTune(Workshop workshop)
    {
        var halves = Enumerable.Range(0, Halves).Select(half => Task.Run(() => RunTrainer(workshop, "finetune.py", $"without-{half}")));
        Task.WhenAll(halves).GetAwaiter().GetResult();
        RunTrainer(workshop, "finetune.py", "all");
    }

    public static void Pack(Workshop workshop)
    {
        File.Delete(UntaughtPath(workshop));
        NetworkPacker.Pack(workshop.WorkPath("network", "all")).Save(workshop.ModelPath(FillerNetwork.FileName));
        for (var fold = 0; fold < Workshop.Folds; fold++)
        {
            NetworkPacker.Pack(workshop.WorkPath("network", $"without-{fold % Halves}"))
                .Save(workshop.FoldPath(fold, FillerNetwork.FileName));
        }

        Parity.Check(workshop, workshop.WorkPath("network"), workshop.Model.Part<Tagger>().Tag);
    }

    /// <summary>Tunes the model's own LSTM on the encoder's odds. The folds' copies stay: the encoder has seen every fold.</summary>
    public static void Teach(Workshop workshop)
    {
        var (folder, untaught) = (workshop.WorkPath(TaughtExamples.Folder), UntaughtPath(workshop));
        if (!File.Exists(untaught))
        {
            File.Copy(workshop.ModelPath(FillerNetwork.FileName), untaught);
        }

        NetworkPacker.Unpack(new ModelFile(untaught), Path.Combine(folder, "start"));
        PythonTrainer.Run("teach.py", folder);
        NetworkPacker.Pack(Path.Combine(folder, "taught")).Save(workshop.ModelPath(FillerNetwork.FileName));

        // The joiners belong to the old weights, so the encoder is out of use until it is joined again.
        workshop.UpdateManifest(manifest => manifest with { Encoder = null });
        Parity.Check(workshop, folder, workshop.Model.Part<Tagger>().Tag);
        RankerRecipes.Spelling.Calibrate(workshop);
        RankerRecipes.Grammar.Calibrate(workshop);
        DefaultThresholds.LearnFast(workshop);
    }

    // Kept so that teaching again starts where the first teaching did.
    private static string UntaughtPath(Workshop workshop) => workshop.WorkPath(TaughtExamples.Folder, "untaught.bin");

    private static void RunTrainer(Workshop workshop, string script, params string[] arguments) =>
        PythonTrainer.Run(script, [workshop.WorkPath("network"), .. arguments]);
}
