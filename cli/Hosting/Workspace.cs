using System.CommandLine;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Zhupi.Cli.Emulator;
using Zhupi.Grading.Temporary;
using Zhupi.Pipeline;
using Zhupi.Pipeline.Storage;

namespace Zhupi.Cli.Hosting;

/// <summary>A command's storage, ready for use, with the pipeline's services on it.</summary>
internal sealed class Workspace : IAsyncDisposable
{
    private readonly SharedAzurite? azurite;
    private readonly ServiceProvider services;

    private Workspace(SharedAzurite? azurite, StorageAddress address, PipelineSettings settings, Action<ILoggingBuilder> log)
    {
        (this.azurite, Address) = (azurite, address);
        services = new ServiceCollection()
            .AddLogging(log)
            .AddSingleton(address.Account)

            // On one machine a worker that is silent has died, and somebody is waiting.
            .AddSingleton(address.Account.IsEmulator ? settings with { StallAfter = TimeSpan.FromSeconds(10) } : settings)
            .AddPipeline()
            .BuildServiceProvider();
        TemporarySpace.Current = new(settings.TemporaryBytes ?? long.MaxValue, Get<BlobOverflow>());
    }

    public StorageAddress Address { get; }

    /// <summary>Whether the storage is the tool's own and no other command has it open, so that nothing else can do queued work.</summary>
    public bool IsAlone => azurite?.IsAlone == true;

    public ILoggerFactory Logs => Get<ILoggerFactory>();

    public T Get<T>()
        where T : notnull => services.GetRequiredService<T>();

    /// <summary>For a command that grades nothing itself.</summary>
    public static Task<Workspace> OpenAsync(ParseResult parse, CancellationToken cancellation) => OpenAsync(parse, new(), cancellation);

    public static Task<Workspace> OpenAsync(ParseResult parse, PipelineSettings settings, CancellationToken cancellation) =>
        OpenAsync(parse, settings, log: _ => { }, cancellation);

    public static async Task<Workspace> OpenAsync(
        ParseResult parse, PipelineSettings settings, Action<ILoggingBuilder> log, CancellationToken cancellation)
    {
        var storage = StorageArguments.Storage(parse);
        var azurite = storage is null ? await SharedAzurite.OpenAsync(StorageArguments.DataFolder(parse), cancellation) : null;
        KeepLoopbackFromProxy();
        var workspace = new Workspace(azurite, StorageAddress.Parse(storage ?? azurite!.ConnectionString), settings, log);
        try
        {
            await workspace.Address.Account.PrepareAsync(cancellation);
            return workspace;
        }
        catch
        {
            await workspace.DisposeAsync();
            throw;
        }
    }

    public async ValueTask DisposeAsync()
    {
        await services.DisposeAsync();
        await (azurite?.DisposeAsync() ?? ValueTask.CompletedTask);
    }

    // With HTTP_PROXY set, .NET would send even the emulator's traffic, essays and all, to the proxy.
    private static void KeepLoopbackFromProxy()
    {
        var others = Environment.GetEnvironmentVariable("no_proxy") ?? Environment.GetEnvironmentVariable("NO_PROXY");
        Environment.SetEnvironmentVariable("no_proxy", $"127.0.0.1,localhost,{others}");
    }
}
