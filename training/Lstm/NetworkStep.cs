using Zhupi.Checking.Parts.Lstm;
using Zhupi.Training.Neural;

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
        NetworkPacker.Pack(workshop.WorkPath("network", "all")).Save(workshop.ModelPath(FillerNetwork.FileName));
        for (var fold = 0; fold < Workshop.Folds; fold++)
        {
            NetworkPacker.Pack(workshop.WorkPath("network", $"without-{fold % Halves}"))
                .Save(workshop.FoldPath(fold, FillerNetwork.FileName));
        }

        Parity.Check(workshop, workshop.WorkPath("network"), workshop.Model.Part<Tagger>().Tag);
    }

    private static void RunTrainer(Workshop workshop, string script, params string[] arguments) =>
        PythonTrainer.Run(script, [workshop.WorkPath("network"), .. arguments]);
}
