using System.Runtime.InteropServices;
using Zhupi.Checking;
using Zhupi.Cli.Emulator;

namespace Zhupi.Benchmarks;

internal enum Row
{
    Processor,
    Cores,
    Pipeline,
    Start,
    Memory,
    Scale,
    Reports,
    Review,
    Operations,
}

internal sealed record Figure(string What, string Measured, string Goal = "", bool? IsMet = null);

/// <summary>The figures of docs/performance.md. A run of the tool that several rows need is made once.</summary>
internal sealed class Benchmark(Corpus corpus, int times, CancellationToken cancellation) : IDisposable
{
    private const string Usual = "batch";
    private const string Large = "large";

    private readonly string folder = Directory.CreateTempSubdirectory("zhupi-benchmark-").FullName;
    private readonly Dictionary<string, ToolRun> runs = [];

    public string Setting =>
        $"{corpus.Essays.Count:N0} essays, {corpus.Sentences:N0} sentences, {corpus.Characters:N0} characters; "
        + $"checker {new Checker(CheckerModel.Default).Version}; {Environment.ProcessorCount} cores ({Processor}), "
        + $"{RuntimeInformation.OSDescription}, {RuntimeInformation.FrameworkDescription}";

    private Corpus LargeCorpus => field ??= corpus.Recombined(times);

    private static string Processor =>
        (File.Exists("/proc/cpuinfo") ? File.ReadLines("/proc/cpuinfo") : [])
            .FirstOrDefault(line => line.StartsWith("model name", StringComparison.Ordinal))?.Split(':', 2)[1].Trim()
        ?? RuntimeInformation.ProcessArchitecture.ToString();

    public async Task<Figure[]> MeasureAsync(Row row) => row switch
    {
        Row.Processor => ProcessorTime(await DirectAsync(), JiebaBaseline.Measure(corpus)),
        Row.Cores when OperatingSystem.IsLinux() && Environment.ProcessorCount > 1 =>
            Cores(await DirectAsync("0"), await DirectAsync("0,1")),
        Row.Cores => [new("Two cores against one", "not measured: it needs Linux and two cores")],
        Row.Pipeline => Pipeline(await DirectAsync(), await StoredAsync(Usual)),
        Row.Start => await StartAsync(),
        Row.Memory => Memory(await StoredAsync(Usual)),
        Row.Scale => Scale(await StoredAsync(Usual), await StoredAsync(Large)),
        Row.Reports => await ReportsAsync(),
        Row.Review => await ReviewAsync(),
        _ => await StorageMeasurements.OperationsAsync(FileOf(Usual), PathOf("counted-data"), cancellation),
    };

    public void Dispose() => Directory.Delete(folder, recursive: true);

    private Figure[] ProcessorTime(ToolRun direct, double jieba) =>
    [
        new(
            "Processor time of `grade --direct` against jieba.NET",
            $"{direct.ProcessorSeconds:F1} s against {jieba:F2} s: {direct.ProcessorSeconds / jieba:F0} times; "
            + $"{corpus.Sentences / direct.ProcessorSeconds:N0} sentences a second a core",
            "≤ 100 times",
            direct.ProcessorSeconds <= 100 * jieba),
    ];

    private static Figure[] Cores(ToolRun one, ToolRun two) =>
    [
        new(
            "Two cores against one",
            $"{two.Seconds:F1} s against {one.Seconds:F1} s: {one.Seconds / two.Seconds:F2} times as fast",
            "≥ 1.8 times",
            one.Seconds >= 1.8 * two.Seconds),
    ];

    private Figure[] Pipeline(ToolRun direct, ToolRun stored)
    {
        string[] files = ["report.json", "essays.jsonl"];
        var isSame = files.All(file =>
            File.ReadAllBytes(PathOf($"direct/{file}")).AsSpan().SequenceEqual(File.ReadAllBytes(PathOf($"{Usual}/{file}"))));
        return
        [
            new(
                "Wall time through blob, queue and table against `--direct`",
                $"{stored.Seconds:F1} s against {direct.Seconds:F1} s",
                $"≤ 1.5 times + 10 s = {(1.5 * direct.Seconds) + 10:F1} s",
                stored.Seconds <= (1.5 * direct.Seconds) + 10),
            new("Their report.json and essays.jsonl", isSame ? "identical" : "different", "identical", isSame),
        ];
    }

    private async Task<Figure[]> StartAsync()
    {
        List<double> seconds = [];
        while (seconds.Count < 5)
        {
            var run = await ToolRun.OfAsync(["check", "我很高心。", "--format", "json"], cancellation);
            var hasFinding = run.Output.Contains("\"offset\"", StringComparison.Ordinal);
            seconds.Add(hasFinding ? run.Seconds : throw new InvalidDataException("Nothing was found."));
        }

        var median = seconds.Order().ElementAt(seconds.Count / 2);
        return [new("Start of the process to the first finding", $"{median:F2} s (median of {seconds.Count})", "≤ 3 s", median <= 3)];
    }

    private static Figure[] Memory(ToolRun stored) =>
    [
        new(
            "Peak memory of a worker (every stage, and the report)", $"{stored.PeakMegabytes:F0} MB",
            "≤ 700 MB", stored.PeakMegabytes <= 700),
        new("Its processor time", $"{stored.ProcessorSeconds:F1} s"),
    ];

    private Figure[] Scale(ToolRun usual, ToolRun large) =>
    [
        new(
            $"Time of {times} times the batch ({LargeCorpus.Essays.Count:N0} essays, {LargeCorpus.Characters:N0} characters)",
            $"{large.Seconds:F1} s: {large.Seconds / usual.Seconds:F1} times",
            $"≤ {1.1 * times:0.#} times",
            large.Seconds <= 1.1 * times * usual.Seconds),
        new(
            "Its peak memory",
            $"{large.PeakMegabytes:F0} MB: {large.PeakMegabytes / usual.PeakMegabytes:F2} times",
            "≤ 1.5 times",
            large.PeakMegabytes <= 1.5 * usual.PeakMegabytes),
    ];

    private async Task<Figure[]> ReportsAsync()
    {
        await StoredAsync(Large);
        return await StorageMeasurements.ReportsAsync(
            PathOf($"{Large}-data"), LargeCorpus.Essays.Count, LargeCorpus.Essays[^1].LearnerId, cancellation);
    }

    private async Task<Figure[]> ReviewAsync()
    {
        await StoredAsync(Large);
        return await new ReviewMeasurements(PathOf($"{Large}-data"), Large, cancellation).MeasureAsync();
    }

    private Task<ToolRun> DirectAsync(string? cores = null) =>
        OnceAsync($"direct{cores}", ["grade", FileOf(Usual), "--direct", "--out", PathOf("direct")], cores);

    private async Task<ToolRun> StoredAsync(string batch)
    {
        await AzuriteInstallation.EnsureAsync(cancellation);
        return await OnceAsync(batch, ["grade", FileOf(batch), "--data", PathOf($"{batch}-data"), "--out", PathOf(batch)]);
    }

    private async Task<ToolRun> OnceAsync(string key, string[] arguments, string? cores = null) =>
        runs[key] = runs.GetValueOrDefault(key) ?? await ToolRun.OfAsync(arguments, cancellation, cores);

    private string FileOf(string batch) =>
        PathOf($"{batch}.csv") is var path && File.Exists(path) ? path : (batch == Large ? LargeCorpus : corpus).Save(path);

    private string PathOf(string name) => Path.Combine(folder, name);
}
