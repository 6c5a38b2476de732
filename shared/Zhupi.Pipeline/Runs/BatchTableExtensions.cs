using Zhupi.Pipeline.Batches;

namespace Zhupi.Pipeline.Runs;

internal static class BatchTableExtensions
{
    /// <summary>Changes a message's run, and notes the sign of life, unless the batch has given that run up.</summary>
    /// <returns>The batch as it is afterwards, changed or not.</returns>
    public static Task<Batch?> UpdateRunAsync(this BatchTable batches, Work work, Func<Run, Run> change, CancellationToken cancellation) =>
        batches.UpdateWhileWorkingAsync(
            work.Batch,
            work.Run,
            batch => change(batch.Latest) is var run && ReferenceEquals(run, batch.Latest)
                ? batch
                : batch with { Latest = run with { ActiveAt = DateTimeOffset.UtcNow } },
            cancellation);
}
