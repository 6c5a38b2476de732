using System.ComponentModel;
using System.Diagnostics;
using Zhupi.Training.Neural;

namespace Zhupi.Training.Tests.Building;

/// <summary>A test that runs the Python trainer. Without PyTorch it is skipped, unless ZHUPI_REQUIRE_TORCH is set.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class TorchFactAttribute : FactAttribute
{
    private static readonly bool Runs = Environment.GetEnvironmentVariable("ZHUPI_REQUIRE_TORCH") is { Length: > 0 } || HasTorch();

    public TorchFactAttribute() =>
        Skip = Runs ? null : $"{PythonTrainer.Python} has no PyTorch and NumPy. Set ZHUPI_PYTHON to a Python that has them.";

    private static bool HasTorch()
    {
        try
        {
            using var python = Process.Start(
                PythonTrainer.Python, ["-c", "import importlib.util as u, sys; sys.exit(not all(map(u.find_spec, ['torch', 'numpy'])))"]);
            python.WaitForExit();
            return python.ExitCode == 0;
        }
        catch (Win32Exception)
        {
            return false;
        }
    }
}
