using System.ComponentModel;
using System.Diagnostics;

namespace Zhupi.Training.Neural;

/// <summary>Runs a script of trainer/, which shares this program's terminal.</summary>
internal static class PythonTrainer
{
    public static string Python => Environment.GetEnvironmentVariable("ZHUPI_PYTHON") ?? "python3";

    public static void Run(string script, params string[] arguments)
    {
        var start = new ProcessStartInfo(Python, [Path.Combine(AppContext.BaseDirectory, "trainer", script), .. arguments]);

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
            throw new IOException($"{Python} cannot be started. Set ZHUPI_PYTHON to a Python with PyTorch and NumPy.", error);
        }
    }
}
