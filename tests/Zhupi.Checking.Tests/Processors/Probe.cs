using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;
using System.Text.Json;
using Zhupi.Checking.Tests.Diagnosing;

namespace Zhupi.Checking.Tests.Processors;

/// <summary>This assembly as a program, since a process cannot change its instruction set once it has started.</summary>
internal static class Probe
{
    // Model-written.
    private const string Text =
        "上個週末我跟朋友一起去海邊玩，我們都很高心。因為天氣很熱，我買了一個帽子。雖然我學中文學了兩年，但是我還說的不太好。"
        + "我覺得住在台灣很方便，所以我打算明年再來這裡工做。昨天我沒去了學校，我對老師打電話。他告訴我應該多休息，不要太擔心考試的成積。";

    /// <summary>The branch that <see cref="Parts.Neural.BlockProduct"/> takes in this process.</summary>
    public static string Path =>
        Avx512BW.IsSupported ? "avx512"
        : AvxVnni.IsSupported ? "avx-vnni"
        : Avx2.IsSupported ? "avx2"
        : Dp.IsSupported ? "arm-dot-product"
        : "portable";

    /// <summary>What the shipped model finds, with its encoder if it has one, and without.</summary>
    public static string[] Findings() =>
    [
        .. from fast in (bool[])[false, true]
           let checker = new Checker(CheckerModel.Default, new() { Fast = fast, Sensitivity = Sensitivity.Thorough })
           from finding in checker.Check(Text).Findings
           select $"{(fast ? "fast" : "default")} {Shipped.Summary(finding)}",
    ];

    public static void Main() => Console.Write(JsonSerializer.Serialize<string[]>([Path, .. Findings()]));
}
