using Microsoft.Extensions.DependencyInjection;
using Zhupi.Pipeline.Batches;
using Zhupi.Pipeline.Management;
using Zhupi.Pipeline.Rules;
using Zhupi.Pipeline.Stages;
using Zhupi.Pipeline.Upkeep;

namespace Zhupi.Pipeline.Tests.Support;

/// <summary>The real stages on real storage, with the test in the trigger's place, so that it decides what is delivered and when.</summary>
internal sealed class Worker(IServiceProvider services)
{
    public BatchService Service => Get<BatchService>();

    public T Get<T>()
        where T : notnull => services.GetRequiredService<T>();

    public Task<BatchStatus> UploadAsync(Exam exam, BatchSettings? settings = null, RuleFile? rules = null) =>
        Service.UploadAsync(exam.FileName, exam.Open(), settings ?? new(), rules, engine: null, CancellationToken.None);

    public Task<BatchStatus> StatusAsync(Exam exam) => Service.StatusAsync(exam.Name, CancellationToken.None);

    public Task SweepAsync() => Get<Sweep>().OnScheduleAsync(CancellationToken.None);

    public Task HandleAsync(Delivery delivery) => delivery.Queue switch
    {
        Names.Queues.Split => Get<SplitStage>().OnMessageAsync(delivery.Text, CancellationToken.None),
        Names.Queues.Check => Get<CheckStage>().OnMessageAsync(delivery.Text, CancellationToken.None),
        Names.Queues.Aggregate => Get<AggregateStage>().OnMessageAsync(delivery.Text, CancellationToken.None),
        var poison => Get<PoisonStage>().OnMessageAsync(poison[..^Names.Queues.Poison.Length], delivery.Text, CancellationToken.None),
    };

    public async Task HandleAsync(IEnumerable<Delivery> deliveries)
    {
        foreach (var delivery in deliveries)
        {
            await HandleAsync(delivery);
        }
    }
}

internal sealed record Delivery(string Queue, string Text);
