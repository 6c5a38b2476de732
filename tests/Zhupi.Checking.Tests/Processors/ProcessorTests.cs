using System.Runtime.Intrinsics.X86;
using System.Text.Json;

namespace Zhupi.Checking.Tests.Processors;

public class ProcessorTests
{
    private static readonly Lazy<string[]> Hosts = new(Probe.Findings);

    /// <summary>The lesser paths that this processor can take, each with the runtime's switches that lead to it.</summary>
    public static TheoryData<string, string[]> Paths()
    {
        var paths = new TheoryData<string, string[]> { { "portable", ["DOTNET_EnableAVX2", "DOTNET_EnableArm64Dp"] } };
        if (Avx2.IsSupported && Probe.Path != "avx2")
        {
            paths.Add("avx2", ["DOTNET_EnableAVX512", "DOTNET_EnableAVXVNNI"]);
        }

        if (AvxVnni.IsSupported && Probe.Path != "avx-vnni")
        {
            paths.Add("avx-vnni", ["DOTNET_EnableAVX512"]);
        }

        return paths;
    }

    [Theory]
    [MemberData(nameof(Paths))]
    public void Every_path_gives_the_host_s_findings(string path, string[] switchedOff)
    {
        var printed = JsonSerializer.Deserialize<string[]>(DotnetProgram.Run(typeof(Probe).Assembly, [], switchedOff).Output)!;

        Assert.Equal(path, printed[0]);
        Assert.NotEmpty(Hosts.Value);
        Assert.Equal(Hosts.Value, printed[1..]);
    }
}
