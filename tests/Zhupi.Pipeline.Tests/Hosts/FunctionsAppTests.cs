using System.Net;
using System.Reflection;
using System.Text.Json;
using System.Text.Json.Nodes;
using Zhupi.Cli.Hosting;
using Zhupi.Pipeline.Tests.Support;

namespace Zhupi.Pipeline.Tests.Hosts;

/// <summary>The code that is deployed, as it is published.</summary>
[Collection(nameof(Published))]
public sealed class FunctionsAppTests(Azurite azurite, PublishedApp app) : FunctionsTest(azurite, app)
{
    [Fact]
    public async Task The_published_worker_loads_every_function_and_grades_batches_from_a_blob_a_sweep_and_a_request()
    {
        await using var host = await StartAsync((Names.Settings.ChunkCharacters, "60"));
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

        await using var door = await FunctionsFrontDoor.OpenAsync(host);
        var sent = Exam.Of(4, "by/request.csv");
        using var accepted = await door.Keyed.PutAsync("/api/uploads/by%2Frequest.csv", new StreamContent(sent.Open()));
        Assert.Equal(HttpStatusCode.Accepted, accepted.StatusCode);
        await DrainAsync(host);
        await AssertGradedOnceAsync(sent);

        using var missing = await door.Keyed.GetAsync("/api/batches/none");
        Assert.Equal(
            (HttpStatusCode.NotFound, "application/problem+json"), (missing.StatusCode, missing.Content.Headers.ContentType?.MediaType));

        await Healthy.UploadAsync(sent);
        await host.InvokeAsync(Names.Functions.SplitPoisoned, new { @string = Assert.Single(await ReceiveAsync()).Text });
        Assert.Equal("failed", (await Healthy.StatusAsync(sent)).State);
        Assert.Contains(host.Log, line => line.StartsWith("Poisoned message in split: batch by/request", StringComparison.Ordinal));
    }

    private void AssertWiring(FunctionsHost host)
    {
        const BindingFlags Own = BindingFlags.Public | BindingFlags.Instance | BindingFlags.DeclaredOnly;
        var local = new[] { typeof(QueueTriggers), typeof(ServerTriggers) }
            .SelectMany(type => type.GetMethods(Own)).Select(method => method.Name);
        Assert.Equal(local.Concat([Names.Functions.Api, Names.Functions.LanguageTool]).Order(), host.Functions.Keys.Order());
        Assert.Equal(
            Names.Queues.All.Order(),
            host.Functions.Keys.Select(name => (string?)host.TriggerOf(name)["queueName"]).OfType<string>().Order());
        Assert.Equal("Function", (string?)host.TriggerOf(Names.Functions.Api)["authLevel"]);
        Assert.Equal("EventGrid", (string?)host.TriggerOf(Names.Functions.Split)["source"]);
        var hostSettings = JsonNode.Parse(File.ReadAllText(Path.Combine(App.Folder, "host.json")))!;
        Assert.Equal("base64", (string?)hostSettings["extensions"]!["queues"]!["messageEncoding"]);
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
}
