using System.Diagnostics;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using Zhupi.Cli.Hosting;
using Zhupi.Pipeline.Batches;
using Zhupi.Pipeline.Runs;

namespace Zhupi.Benchmarks;

/// <summary>From sending a review to reading totals that count it, over HTTP.</summary>
internal sealed class ReviewMeasurements(string dataFolder, string batch, CancellationToken cancellation)
{
    private const int MostReviews = 200;
    private const double GoalSeconds = 5;

    // A mark with no category, which is the most work for the server.
    private static readonly object Review = new { Findings = new[] { new { Offset = 0, Length = 0, Type = "missing" } } };

    private int saved;

    /// <summary>Reviews are spread evenly over the batch, which is the worst case: each lies in another chunk.</summary>
    public async Task<Figure[]> MeasureAsync()
    {
        List<Figure> figures = [];
        List<string> keys = [];
        await ServeAsync(async (workspace, http) =>
        {
            var all = await KeysAsync(workspace);
            keys = [.. all.Chunk(Math.Max(1, all.Count / MostReviews)).Select(some => some[0]).Take(MostReviews)];
            figures.Add(await TimeAsync(http, keys[0], $"A saved review in the totals of {all.Count:N0} essays: the first"));
            foreach (var key in keys[1..^2])
            {
                await SaveAsync(http, key);
            }

            await ReviewedAsync(http);
            figures.Add(await TimeAsync(http, keys[^2], $"The same, after {saved:N0} others"));
        });
        await ServeAsync(async (_, http) => figures.Add(await TimeAsync(http, keys[^1], "The next, on a server that has just started")));
        return [.. figures];
    }

    private async Task ServeAsync(Func<Workspace, HttpClient, Task> use)
    {
        await using var workspace = await StorageMeasurements.OpenAsync(dataFolder, cancellation);
        await using var server = await WebServer.StartAsync(workspace, port: 0, cancellation);
        using var http = StorageMeasurements.ClientOf(server);
        await use(workspace, http);
    }

    private async Task<List<string>> KeysAsync(Workspace workspace)
    {
        var row = await workspace.Get<BatchTable>().FindAsync(batch, cancellation);
        return [.. (await workspace.Get<RunEssays>().IndexAsync(row!, cancellation)).All().Select(place => place.Key)];
    }

    private async Task<Figure> TimeAsync(HttpClient http, string key, string what)
    {
        var watch = Stopwatch.StartNew();
        await SaveAsync(http, key);
        var saving = watch.Elapsed.TotalSeconds;
        var seconds = await ReviewedAsync(http) == saved ? watch.Elapsed.TotalSeconds
            : throw new InvalidDataException("The totals do not count every review.");
        return new(what, $"{seconds:F2} s, of which {saving:F2} s to save", $"≤ {GoalSeconds} s", seconds <= GoalSeconds);
    }

    private async Task SaveAsync(HttpClient http, string key)
    {
        using var reply = await http.PutAsJsonAsync($"/api/batches/{batch}/essays/{key}/review", Review, cancellation);
        reply.EnsureSuccessStatusCode();
        saved++;
    }

    private async Task<int> ReviewedAsync(HttpClient http) =>
        (int)(await http.GetFromJsonAsync<JsonNode>($"/api/reports/levels?batch={batch}", cancellation))!["totals"]!["reviewedEssays"]!;
}
