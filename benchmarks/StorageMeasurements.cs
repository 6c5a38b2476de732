using System.CommandLine;
using System.Diagnostics;
using Zhupi.Cli;
using Zhupi.Cli.Hosting;
using Zhupi.Pipeline.Batches;
using Zhupi.Pipeline.Management;

namespace Zhupi.Benchmarks;

/// <summary>What is measured inside this process, where the requests to storage can be counted.</summary>
internal static class StorageMeasurements
{
    /// <summary>From the upload to the published run. Nobody asks for the status or the report.</summary>
    public static async Task<Figure[]> OperationsAsync(string batchFile, bool fast, string dataFolder, CancellationToken cancellation)
    {
        await using var workspace = await OpenAsync(dataFolder, cancellation);
        await using var content = File.OpenRead(batchFile);
        using var counter = new OperationCounter();
        var name = (await workspace.Get<BatchService>()
            .UploadAsync(Path.GetFileName(batchFile), content, new() { Fast = fast }, null, null, cancellation)).Batch;
        await using (await TriggerHost.StartForBatchAsync(workspace, cancellation))
        {
            Batch? batch;
            do
            {
                await Task.Delay(1_000, cancellation);
                batch = await OperationCounter.UncountedAsync(() => workspace.Get<BatchTable>().FindAsync(name, cancellation));
            }
            while (batch!.IsBusy);

            // Time for the last stage to end.
            await Task.Delay(batch.Published is null ? throw new UsageException(batch.Latest.Trouble!) : 1_000, cancellation);
        }

        return
        [
            new("Storage operations for the batch (most polls find the queue empty)", counter.ToString()),
            new("Queue function executions for the batch", $"{counter.Counts.GetValueOrDefault(OperationCounter.MessagesHandled):N0}"),
        ];
    }

    /// <summary>Over HTTP, as a user asks. The first request counts, though it also pays for compiling the code.</summary>
    public static async Task<Figure[]> ReportsAsync(string dataFolder, int essays, string learnerId, CancellationToken cancellation)
    {
        await using var workspace = await OpenAsync(dataFolder, cancellation);
        await using var server = await WebServer.StartAsync(workspace, port: 0, cancellation);
        using var http = ClientOf(server);
        return
        [
            await TimeAsync("level", "/api/reports/levels"),
            await TimeAsync("learner", $"/api/reports/learners?id={Uri.EscapeDataString(learnerId)}"),
        ];

        async Task<Figure> TimeAsync(string report, string url)
        {
            using var counter = new OperationCounter();
            var first = await SecondsAsync(url);
            var (operations, readsNoBlob) = (counter.ToString(), !counter.Counts.ContainsKey("blob reads"));
            var again = await SecondsAsync(url);
            return new(
                $"A {report} report with {essays:N0} essays loaded",
                $"{first:F2} s, then {again:F2} s; {operations}",
                "under 1 s, reading no essay",
                Math.Max(first, again) < 1 && readsNoBlob);
        }

        async Task<double> SecondsAsync(string url)
        {
            var watch = Stopwatch.StartNew();
            await http.GetByteArrayAsync(url, cancellation);
            return watch.Elapsed.TotalSeconds;
        }
    }

    public static HttpClient ClientOf(WebServer server) =>
        new(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new Uri(server.Address) };

    public static Task<Workspace> OpenAsync(string dataFolder, CancellationToken cancellation)
    {
        var command = new Command("benchmark");
        StorageArguments.AddTo(command);
        return Workspace.OpenAsync(command.Parse(["--data", dataFolder]), cancellation);
    }
}
