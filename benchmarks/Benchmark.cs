using System.Runtime.InteropServices;
using Zhupi.Checking;

namespace Zhupi.Benchmarks;

internal enum Row
{
    Processor,
    Peer,
    Cores,
    ClassCores,
    Pipeline,
    Start,
    Memory,
    Scale,
    Reports,
    Review,
    Operations,
}

internal sealed record Figure(string What, string Measured, string Goal = "", bool? IsMet = null);

/// <summary>The figures of docs/performance.md.</summary>
/// <param name="peerEncoder">The folder of the peer's encoder, if one was given.</param>
internal sealed class Benchmark(ToolRuns tool, string? peerEncoder, CancellationToken cancellation)
{
    private readonly Corpus corpus = tool.CorpusOf(BatchSize.Usual);

    public string Setting =>
        $"{corpus.Essays.Count:N0} essays, {corpus.Sentences:N0} sentences, {corpus.Characters:N0} characters; "
        + $"checker {new Checker(CheckerModel.Default).Version}{(tool.IsFast ? " with `--fast`" : "")}; "
        + $"{Environment.ProcessorCount} cores ({Processor}), "
        + $"{RuntimeInformation.OSDescription}, {RuntimeInformation.FrameworkDescription}";

    private Corpus LargeCorpus => tool.CorpusOf(BatchSize.Large);

    private static string Processor =>
        (File.Exists("/proc/cpuinfo") ? File.ReadLines("/proc/cpuinfo") : [])
            .FirstOrDefault(line => line.StartsWith("model name", StringComparison.Ordinal))?.Split(':', 2)[1].Trim()
        ?? RuntimeInformation.ProcessArchitecture.ToString();

    public async Task<Figure[]> MeasureAsync(Row row) => row switch
    {
        Row.Processor => [ProcessorTime(await tool.DirectAsync(BatchSize.Usual, cores: 1), JiebaBaseline.Measure(corpus))],
        Row.Peer when peerEncoder is null => [new("Against the peer", "not measured: it needs --peer")],
        Row.Peer => Peer(
            await tool.DirectAsync(BatchSize.Usual, cores: 1),
            await PeerRun.OfAsync(corpus, peerEncoder, tool.PathOf("pieces.txt"), cancellation)),
        Row.Cores or Row.ClassCores when !ToolRuns.CanChooseCores =>
            [new("Two cores against one", "not measured: it needs Linux and two cores")],
        Row.Cores => [await CoresAsync(BatchSize.Usual)],
        Row.ClassCores => [await CoresAsync(BatchSize.Class)],
        Row.Pipeline => Pipeline(
            await tool.DirectAsync(BatchSize.Usual, Environment.ProcessorCount), await tool.StoredAsync(BatchSize.Usual)),
        Row.Start => await StartAsync(),
        Row.Memory => Memory(await tool.StoredAsync(BatchSize.Usual)),
        Row.Scale => Scale(await tool.StoredAsync(BatchSize.Usual), await tool.StoredAsync(BatchSize.Large)),
        Row.Reports => await StorageMeasurements.ReportsAsync(
            await LargeDataAsync(), LargeCorpus.Essays.Count, LargeCorpus.Essays[^1].LearnerId, cancellation),
        Row.Review => await new ReviewMeasurements(await LargeDataAsync(), $"{BatchSize.Large}", cancellation).MeasureAsync(),
        _ => await StorageMeasurements.OperationsAsync(tool.FileOf(BatchSize.Usual), tool.IsFast, tool.PathOf("counted"), cancellation),
    };

    private Figure ProcessorTime(ToolRun direct, double jieba)
    {
        var (times, goal) = (direct.ProcessorSeconds / jieba, tool.IsFast ? 45 : 300);
        return new(
            "Processor time of `grade --direct` against jieba.NET",
            $"{direct.ProcessorSeconds:F1} s against {jieba:F2} s: {times:F0} times; "
            + $"{corpus.Sentences / direct.ProcessorSeconds:N0} sentences a second a core",
            $"≤ {goal} times",
            times <= goal);
    }

    private Figure[] Peer(ToolRun direct, PeerRun peer)
    {
        var (encoder, kernel) = (EncoderRate.OnEssays(corpus), EncoderRate.OfKernel());
        return
        [
            new(
                $"All of `grade --direct` against the peer's bare encoder ({peer.Engine})",
                $"{direct.ProcessorSeconds:F1} s against {peer.Seconds:F1} s: {peer.Seconds / direct.ProcessorSeconds:F2} times as quick",
                "≥ 2 times",
                peer.Seconds >= 2 * direct.ProcessorSeconds),
            new(
                "The encoder's rate, as a share of the best 8-bit rate seen on the core",
                $"{encoder / 1e9:F0} billion operations a second: {100 * encoder / Math.Max(kernel, peer.BestRate):F0}% "
                + $"(our product alone {kernel / 1e9:F0}, PyTorch's {peer.BestRate / 1e9:F0})"),
        ];
    }

    private async Task<Figure> CoresAsync(BatchSize size)
    {
        var (one, two) = (await tool.DirectAsync(size, cores: 1), await tool.DirectAsync(size, cores: 2));
        return new(
            $"Two cores against one, on {tool.CorpusOf(size).Essays.Count:N0} essays",
            $"{two.Seconds:F1} s against {one.Seconds:F1} s: {one.Seconds / two.Seconds:F2} times as fast",
            "≥ 1.8 times",
            one.Seconds >= 1.8 * two.Seconds);
    }

    private Figure[] Pipeline(ToolRun direct, ToolRun stored)
    {
        string[] files = ["report.json", "essays.jsonl"];
        var isSame = files.All(file => Read(isDirect: true, file).SequenceEqual(Read(isDirect: false, file)));
        return
        [
            new(
                "Wall time through blob, queue and table against `--direct`",
                $"{stored.Seconds:F1} s against {direct.Seconds:F1} s",
                $"≤ 1.5 times + 10 s = {(1.5 * direct.Seconds) + 10:F1} s",
                stored.Seconds <= (1.5 * direct.Seconds) + 10),
            new("Their report.json and essays.jsonl", isSame ? "identical" : "different", "identical", isSame),
        ];

        byte[] Read(bool isDirect, string file) => File.ReadAllBytes(Path.Combine(tool.ReportOf(BatchSize.Usual, isDirect), file));
    }

    private async Task<Figure[]> StartAsync()
    {
        List<double> seconds = [];
        while (seconds.Count < 5)
        {
            var run = await tool.CheckAsync("我很高心。");
            var hasFinding = run.Output.Contains("\"offset\"", StringComparison.Ordinal);
            seconds.Add(hasFinding ? run.Seconds : throw new InvalidDataException("Nothing was found."));
        }

        var median = seconds.Order().ElementAt(seconds.Count / 2);
        return [new("Start of the process to the first finding", $"{median:F2} s (median of {seconds.Count})", "≤ 2.5 s", median <= 2.5)];
    }

    private static Figure[] Memory(ToolRun stored) =>
    [
        new(
            "Peak memory of a worker (every stage, and the report)", $"{stored.PeakMegabytes:F0} MB",
            "≤ 900 MB", stored.PeakMegabytes <= 900),
        new("Its processor time", $"{stored.ProcessorSeconds:F1} s"),
    ];

    private Figure[] Scale(ToolRun usual, ToolRun large) =>
    [
        new(
            $"Time of {tool.Times} times the batch ({LargeCorpus.Essays.Count:N0} essays, {LargeCorpus.Characters:N0} characters)",
            $"{large.Seconds:F1} s: {large.Seconds / usual.Seconds:F1} times",
            $"≤ {1.1 * tool.Times:0.#} times",
            large.Seconds <= 1.1 * tool.Times * usual.Seconds),
        new(
            "Its peak memory",
            $"{large.PeakMegabytes:F0} MB: {large.PeakMegabytes / usual.PeakMegabytes:F2} times",
            "≤ 1.5 times",
            large.PeakMegabytes <= 1.5 * usual.PeakMegabytes),
    ];

    private async Task<string> LargeDataAsync()
    {
        await tool.StoredAsync(BatchSize.Large);
        return tool.DataOf(BatchSize.Large);
    }
}
