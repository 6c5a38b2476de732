namespace Zhupi.Pipeline.Tests.Support;

/// <summary>The real <c>zhupi</c>, run as a user runs it, with a working folder and a data folder of its own.</summary>
internal sealed class Tool : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("zhupi-tool-").FullName;

    public string DataFolder => Path.Combine(Folder, "data");

    /// <summary>Batches are graded by the fast checker unless a test says otherwise.</summary>
    public List<(string Name, string Value)> Environment { get; } = [(Names.Settings.Fast, "true")];

    public ChildProcess Start(params string[] arguments) => new(
        ChildProcess.Dotnet,
        [Path.Combine(AppContext.BaseDirectory, "zhupi.dll"), .. arguments],
        Folder,
        [("ZHUPI_DATA", DataFolder), .. Environment]);

    public async Task<Outcome> RunAsync(params string[] arguments)
    {
        await using var child = Start(arguments);
        return await child.WaitAsync();
    }

    /// <summary>The report in a folder, in the form of <see cref="Exam.TextOfAsync"/>.</summary>
    public string ReportIn(string folder) =>
        File.ReadAllText(Path.Combine(Folder, folder, "report.json")) + File.ReadAllText(Path.Combine(Folder, folder, "essays.jsonl"));

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}
