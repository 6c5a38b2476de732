using System.Net;
using System.Reflection;
using System.Text.Json;
using System.Text.Json.Nodes;
using Zhupi.Cli.Hosting;
using Zhupi.Pipeline.Tests.Support;

namespace Zhupi.Pipeline.Tests.Hosts;

/// <summary>The code that is deployed, as it is published.</summary>
public sealed class FunctionsAppTests(Azurite azurite) : StorageTest(azurite), IDisposable
{
    private readonly DirectoryInfo app = Directory.CreateTempSubdirectory("zhupi-functions-");

    [Fact]
    public async Task The_published_worker_loads_every_function_and_grades_batches_from_a_blob_a_sweep_and_a_request()
    {
        await Checkout.ShipAsync("publish", "functions", app.FullName);
        await using var host = new FunctionsHost(app.FullName);
        await host.StartAsync(
            (Names.Settings.Storage, Azurite.ConnectionString), (Names.Settings.ChunkCharacters, "60"), (Names.Settings.Fast, "true"));
        AssertWiring(host);

        // The app creates what it needs.
        await Storage.Tables.DeleteTableAsync(Names.Tables.Batches);
        var dropped = Exam.Of(8, "2026/春季 #1.csv");
        await DropAsync(dropped);
        await host.InvokeAsync(Names.Functions.Split, BlobReference(dropped.FileName));
        await DrainAsync(host);
        await AssertGradedOnceAsync(dropped);

        var missed = Exam.Of(3, "missed.csv");
        await DropAsync(missed);
        await host.InvokeAsync(Names.Functions.Sweep, new { json = "{}" });
        await host.InvokeAsync(Names.Functions.Reprocess, new { json = "{}" });
        await DrainAsync(host);
        await AssertGradedOnceAsync(missed);

        var sent = Exam.Of(4, "by/request.csv");
        using var accepted = await ForwardAsync(
            host, new(HttpMethod.Put, "/api/uploads/by%2Frequest.csv") { Content = new StreamContent(sent.Open()) });
        Assert.Equal(HttpStatusCode.Accepted, accepted.StatusCode);
        await DrainAsync(host);
        await AssertGradedOnceAsync(sent);

        using var missing = await ForwardAsync(host, new(HttpMethod.Get, "/api/batches/none"));
        Assert.Equal(
            (HttpStatusCode.NotFound, "application/problem+json"), (missing.StatusCode, missing.Content.Headers.ContentType?.MediaType));

        await Healthy.UploadAsync(sent);
        await host.InvokeAsync(Names.Functions.SplitPoisoned, new { @string = Assert.Single(await ReceiveAsync()).Text });
        Assert.Equal("failed", (await Healthy.StatusAsync(sent)).State);
        Assert.Contains(host.Log, line => line.StartsWith("Poisoned message in split: batch by/request", StringComparison.Ordinal));
    }

    public void Dispose() => app.Delete(recursive: true);

    private void AssertWiring(FunctionsHost host)
    {
        const BindingFlags Own = BindingFlags.Public | BindingFlags.Instance | BindingFlags.DeclaredOnly;
        var local = new[] { typeof(QueueTriggers), typeof(ServerTriggers) }
            .SelectMany(type => type.GetMethods(Own)).Select(method => method.Name);
        Assert.Equal(local.Append(Names.Functions.Api).Order(), host.Functions.Keys.Order());
        Assert.Equal(
            Names.Queues.All.Order(),
            host.Functions.Keys.Select(name => (string?)host.TriggerOf(name)["queueName"]).OfType<string>().Order());
        Assert.Equal("Function", (string?)host.TriggerOf(Names.Functions.Api)["authLevel"]);
        Assert.Equal("EventGrid", (string?)host.TriggerOf(Names.Functions.Split)["source"]);
        var hostSettings = JsonNode.Parse(File.ReadAllText(Path.Combine(app.FullName, "host.json")))!;
        Assert.Equal("base64", (string?)hostSettings["extensions"]!["queues"]!["messageEncoding"]);
    }

    /// <summary>Gives each message to the function whose trigger names its queue.</summary>
    private async Task DrainAsync(FunctionsHost host)
    {
        while (await ReceiveAsync() is [_, ..] deliveries)
        {
            foreach (var (queue, text) in deliveries)
            {
                await host.InvokeAsync(
                    host.Functions.Keys.Single(name => (string?)host.TriggerOf(name)["queueName"] == queue), new { json = text });
            }
        }
    }

    private static object BlobReference(string blob) => new
    {
        modelBindingData = new
        {
            version = "1.0",
            source = "AzureStorageBlobs",
            contentType = "application/json",
            content = JsonSerializer.SerializeToUtf8Bytes(
                new { Connection = Names.Settings.Storage, ContainerName = Names.Containers.Uploads, BlobName = blob }),
        },
    };

    /// <summary>The host proxies the request itself and sends the invocation beside it; a header ties the two together.</summary>
    private static async Task<HttpResponseMessage> ForwardAsync(FunctionsHost host, HttpRequestMessage request)
    {
        var id = Guid.NewGuid().ToString();
        request.Headers.Add("x-ms-invocation-id", id);
        using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = host.HttpAddress };
        var reply = http.SendAsync(request);
        await host.InvokeAsync(Names.Functions.Api, new { http = new { } }, id);
        return await reply;
    }
}
