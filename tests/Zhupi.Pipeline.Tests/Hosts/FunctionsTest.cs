using Zhupi.Pipeline.Tests.Support;

namespace Zhupi.Pipeline.Tests.Hosts;

public sealed class PublishedApp : IAsyncLifetime
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("zhupi-functions-").FullName;

    public Task InitializeAsync() => Checkout.ShipAsync("publish", "functions", Folder);

    public Task DisposeAsync()
    {
        Directory.Delete(Folder, recursive: true);
        return Task.CompletedTask;
    }
}

/// <summary>The tests that share one published app.</summary>
[CollectionDefinition(nameof(Published))]
public sealed class Published : ICollectionFixture<PublishedApp>;

/// <summary>A test of the published worker, on empty storage.</summary>
public abstract class FunctionsTest(Azurite azurite, PublishedApp app) : StorageTest(azurite)
{
    protected PublishedApp App => app;

    internal async Task<FunctionsHost> StartAsync(params (string Name, string Value)[] settings)
    {
        var host = new FunctionsHost(app.Folder);
        try
        {
            await host.StartAsync([(Names.Settings.Storage, Azurite.ConnectionString), (Names.Settings.Fast, "true"), .. settings]);
            return host;
        }
        catch
        {
            await host.DisposeAsync();
            throw;
        }
    }

    /// <summary>Gives each message to the function whose trigger names its queue.</summary>
    internal async Task DrainAsync(FunctionsHost host)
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
}
