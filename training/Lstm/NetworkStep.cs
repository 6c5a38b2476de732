using System.ComponentModel;
using System.Diagnostics;
using Zhupi.Checking.Parts.Lstm;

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
    }

    private static void RunTrainer(Workshop workshop, string script, params string[] arguments)
    {
        var python = Environment.GetEnvironmentVariable("ZHUPI_PYTHON") ?? "python3";
        var start = new ProcessStartInfo(
            python, [Path.Combine(AppContext.BaseDirectory, "trainer", script), workshop.WorkPath("network"), .. arguments]);

        // One thread gives the same weights on every run; and glibc would otherwise map and clear memory for every large tensor.
        start.Environment["OMP_NUM_THREADS"] = "1";
        start.Environment["MALLOC_MMAP_THRESHOLD_"] = start.Environment["MALLOC_TRIM_THRESHOLD_"] = "2000000000";
        try
        {
            using var trainer = Process.Start(start)!;
            trainer.WaitForExit();
            if (trainer.ExitCode != 0)
            {
                throw new IOException(
                    $"{script} failed; see above. It needs the earlier steps' files, and PyTorch and NumPy in ZHUPI_PYTHON.");
            }
        }
        catch (Win32Exception error)
        {
            throw new IOException($"{python} cannot be started. Set ZHUPI_PYTHON to a Python with PyTorch and NumPy.", error);
        }
    }
}
