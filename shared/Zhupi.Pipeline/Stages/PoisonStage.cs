using Microsoft.Extensions.Logging;
using Zhupi.Grading.Localization;
using Zhupi.Pipeline.Runs;
using Zhupi.Pipeline.Upkeep;

namespace Zhupi.Pipeline.Stages;

/// <summary>Fails the run of a message that has used up its tries, so that no batch is left checking for ever.</summary>
internal sealed partial class PoisonStage(RunGuard guard, RunStore runs, Cleaner cleaner, ILogger<PoisonStage> logger)
{
    /// <param name="queue">The queue that the message failed in.</param>
    public async Task OnMessageAsync(string queue, string message, CancellationToken cancellation)
    {
        Work work;
        try
        {
            work = Work.Parse(message);
        }
        catch (InvalidDataException)
        {
            // It names no run. If one was waiting for it, the sweep sends that run's work again.
            LogUnreadable(queue, message.Length);
            return;
        }

        // A chunk that has its result has been checked, whatever befell this copy of its message.
        LogPoisoned(queue, work.Batch, work.Run, work.Chunk);
        if (queue != Names.Queues.Check || !await runs.HasResultAsync(work.Run, work.Chunk, cancellation))
        {
            await guard.FailAsync(
                work, run => Message.Of("run.poisoned", queue, run.Trouble ?? (object)Message.Of("run.workerDied")), cancellation);
        }

        await cleaner.CleanAsync(work.Batch, cancellation);
    }

    [LoggerMessage(LogLevel.Error, "Poisoned message in {Queue}: batch {Batch}, run {Run}, chunk {Chunk}")]
    private partial void LogPoisoned(string queue, string batch, string run, int chunk);

    [LoggerMessage(LogLevel.Error, "Poisoned message in {Queue}: its {Length} characters are nothing that this version of Zhupi can read")]
    private partial void LogUnreadable(string queue, int length);
}
