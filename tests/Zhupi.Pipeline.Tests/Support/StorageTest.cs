using System.Collections.Concurrent;
using Azure.Core;
using Azure.Data.Tables;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Zhupi.Pipeline.Statistics;
using Zhupi.Pipeline.Storage;

namespace Zhupi.Pipeline.Tests.Support;

/// <summary>A test that begins with empty storage, and fails if its workers sent anything that Azure would refuse.</summary>
public abstract class StorageTest(Azurite azurite) : IClassFixture<Azurite>, IAsyncLifetime
{
    private readonly AzureLimits limits = new();

    /// <summary>
    /// Two essays or so to a chunk, so that small batches fan out; no waiting before a run counts as stalled; and the fast checker,
    /// since these tests are not about findings.
    /// </summary>
    internal static PipelineSettings Settings { get; } =
        new() { ChunkCharacters = 30, StallAfter = TimeSpan.Zero, Defaults = new() { Fast = true } };

    protected Azurite Azurite => azurite;

    internal StorageAccount Storage => azurite.Account;

    /// <summary>A worker to whom nothing untoward happens.</summary>
    internal Worker Healthy => field ??= NewWorker();

    /// <summary>All that the workers have logged.</summary>
    protected ConcurrentQueue<string> Log { get; } = new();

    public Task InitializeAsync() => azurite.EmptyAsync();

    public Task DisposeAsync()
    {
        Assert.Empty(limits.Breaches);
        return Task.CompletedTask;
    }

    /// <param name="retries">The SDK's own, within one call.</param>
    internal Worker NewWorker(
        Interception? interception = null, PipelineSettings? settings = null, int retries = 0) => new(new ServiceCollection()
        .AddLogging(logging => logging.AddProvider(new ListLogger(Log)))
        .AddSingleton(settings ?? Settings)
        .AddSingleton(StorageAccount.FromConnectionString(azurite.ConnectionString, options =>
        {
            (options.Retry.MaxRetries, options.Retry.Delay) = (retries, TimeSpan.Zero);
            options.AddPolicy(limits, HttpPipelinePosition.PerCall);
            if (interception is not null)
            {
                options.AddPolicy(interception, HttpPipelinePosition.PerRetry);
            }
        }))
        .AddPipeline()
        .BuildServiceProvider());

    /// <summary>Takes the visible messages out of the work queues.</summary>
    internal async Task<List<Delivery>> ReceiveAsync()
    {
        List<Delivery> deliveries = [];
        foreach (var queue in Names.Queues.Work.Select(Storage.Queues.GetQueueClient))
        {
            foreach (var message in (await queue.ReceiveMessagesAsync(maxMessages: 32)).Value)
            {
                await queue.DeleteMessageAsync(message.MessageId, message.PopReceipt);
                deliveries.Add(new Delivery(queue.Name, message.Body.ToString()));
            }
        }

        return deliveries;
    }

    /// <summary>Delivers messages until there are none.</summary>
    internal async Task DrainAsync(Worker? worker = null)
    {
        while (await ReceiveAsync() is [_, ..] deliveries)
        {
            await (worker ?? Healthy).HandleAsync(deliveries);
        }
    }

    internal async Task GradeAsync(Exam exam)
    {
        await Healthy.UploadAsync(exam);
        await DrainAsync();
    }

    /// <summary>Uploads and splits.</summary>
    /// <returns>The messages for its chunks, undelivered.</returns>
    internal async Task<List<Delivery>> FanOutAsync(Exam exam, Worker? worker = null)
    {
        await (worker ?? Healthy).UploadAsync(exam);
        await (worker ?? Healthy).HandleAsync(await ReceiveAsync());
        return await ReceiveAsync();
    }

    /// <summary>Writes the blob as az or AzCopy would, and tells nobody.</summary>
    internal Task DropAsync(Exam exam, Dictionary<string, string>? metadata = null) =>
        Storage.Blobs.GetBlobContainerClient(Names.Containers.Uploads).GetBlobClient(exam.FileName)
            .UploadAsync(exam.Open(), metadata: metadata);

    internal async Task<string> StoredReportAsync(Exam exam, Worker? reader = null)
    {
        using var report = await (reader ?? Healthy).Get<StoredReports>().OpenAsync(exam.Name, null, default, CancellationToken.None);
        return await Exam.TextOfAsync(report.Source);
    }

    /// <summary>The batch is done, its report is that of --direct to the byte, and no other run has left anything.</summary>
    internal async Task AssertGradedOnceAsync(Exam exam, string? expected = null)
    {
        var status = await Healthy.StatusAsync(exam);
        Assert.Equal(("done", null), (status.State, status.Cause));
        Assert.Equal(expected ?? await exam.DirectReportAsync(), await StoredReportAsync(exam));
        var ofThisBatch = (await EverythingStoredAsync())
            .Where(name => name.Contains($"/{StorageKey.Of(exam.Name)}-", StringComparison.Ordinal));
        Assert.All(ofThisBatch, name => Assert.Contains(status.Run, name, StringComparison.Ordinal));
    }

    /// <summary>Every blob and row, as CONTAINER/NAME and TABLE/PARTITION/ROW.</summary>
    protected async Task<List<string>> EverythingStoredAsync() => await Names.Containers.All.ToAsyncEnumerable()
        .SelectMany(container => Storage.Blobs.GetBlobContainerClient(container).GetBlobsAsync().Select(blob => $"{container}/{blob.Name}"))
        .Concat(Names.Tables.All.ToAsyncEnumerable().SelectMany(table =>
            Storage.Tables.GetTableClient(table).QueryAsync<TableEntity>().Select(row => $"{table}/{row.PartitionKey}/{row.RowKey}")))
        .ToListAsync();

    private sealed class ListLogger(ConcurrentQueue<string> lines) : ILoggerProvider, ILogger
    {
        public ILogger CreateLogger(string categoryName) => this;

        public IDisposable? BeginScope<TState>(TState state)
            where TState : notnull => null;

        public bool IsEnabled(LogLevel logLevel) => true;

        public void Log<TState>(
            LogLevel logLevel, EventId eventId, TState state, Exception? exception, Func<TState, Exception?, string> formatter) =>
            lines.Enqueue($"{logLevel}: {formatter(state, exception)} {exception}");

        public void Dispose()
        {
        }
    }
}
