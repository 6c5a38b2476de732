using Zhupi.Cli.Emulator;

namespace Zhupi.Benchmarks;

internal enum BatchSize
{
    Class,
    Usual,
    Large,
}

/// <summary>Runs the tool on batches of three sizes, in a folder of its own. A run that several rows need is made once.</summary>
/// <param name="times">How many times larger the large batch is than the usual one.</param>
internal sealed class ToolRuns(Corpus corpus, int times, bool fast, CancellationToken cancellation) : IDisposable
{
    private const int EssaysInClass = 30;

    private readonly string folder = Directory.CreateTempSubdirectory("zhupi-benchmark-").FullName;
    private readonly Dictionary<(BatchSize Size, int? DirectCores), ToolRun> runs = [];
    private readonly Lazy<Corpus> large = new(() => corpus.Recombined(times));
    private readonly string[] checker = fast ? ["--fast"] : [];

    public static bool CanChooseCores => OperatingSystem.IsLinux() && Environment.ProcessorCount > 1;

    public int Times => times;

    public bool IsFast => fast;

    public Corpus CorpusOf(BatchSize size) => size switch
    {
        BatchSize.Class => corpus.Sample(EssaysInClass),
        BatchSize.Large => large.Value,
        _ => corpus,
    };

    public Task<ToolRun> CheckAsync(string text) => ToolRun.OfAsync(["check", text, "--format", "json", .. checker], cancellation);

    /// <param name="cores">Heeded only where <see cref="CanChooseCores"/>.</param>
    public async Task<ToolRun> DirectAsync(BatchSize size, int cores) => runs[(size, cores)] = runs.GetValueOrDefault((size, cores))
        ?? await GradeAsync(size, ["--direct", "--out", ReportOf(size, isDirect: true)], CanChooseCores ? $"0-{cores - 1}" : null);

    public async Task<ToolRun> StoredAsync(BatchSize size)
    {
        await AzuriteInstallation.EnsureAsync(cancellation);
        return runs[(size, null)] = runs.GetValueOrDefault((size, null))
            ?? await GradeAsync(size, ["--data", DataOf(size), "--out", ReportOf(size, isDirect: false)], cores: null);
    }

    public string FileOf(BatchSize size) => PathOf($"{size}.csv") is var path && File.Exists(path) ? path : CorpusOf(size).Save(path);

    public string DataOf(BatchSize size) => PathOf($"{size}-data");

    public string ReportOf(BatchSize size, bool isDirect) => PathOf($"{size}-{(isDirect ? "direct" : "stored")}");

    public string PathOf(string name) => Path.Combine(folder, name);

    public void Dispose() => Directory.Delete(folder, recursive: true);

    private Task<ToolRun> GradeAsync(BatchSize size, string[] options, string? cores) =>
        ToolRun.OfAsync(["grade", FileOf(size), .. options, .. checker], cancellation, cores);
}
