using Zhupi.Checking;
using Zhupi.Grading.Intake;
using Zhupi.Grading.Reports;

namespace Zhupi.Pipeline.Chunks;

/// <summary>The pipeline's steps in one process, with no storage: chunks are graded on every core and gathered in order.</summary>
internal static class DirectGrading
{
    // No message is paid for here, so chunks can be small enough for all cores to finish together.
    private const int ChunkCharacters = 2_000;

    /// <param name="graded">Told how many essays are done.</param>
    public static async Task<GradedBatch> GradeAsync(
        string name, IEnumerable<BatchItem> items, Checker checker, CheckerModel model, Action<int> graded, CancellationToken cancellation)
    {
        var batch = new GradedBatch(name, checker.Version, model);
        try
        {
            await FillAsync(batch, items, new ChunkGrader(checker, model), graded, cancellation);
            return batch;
        }
        catch
        {
            batch.Dispose();
            throw;
        }
    }

    private static async Task FillAsync(
        GradedBatch batch, IEnumerable<BatchItem> items, ChunkGrader grader, Action<int> graded, CancellationToken cancellation)
    {
        var cores = new ConcurrentExclusiveSchedulerPair(TaskScheduler.Default, Environment.ProcessorCount).ConcurrentScheduler;
        var pending = new Queue<Task<GradedChunk>>();
        var essays = 0;
        foreach (var chunk in Chunk.Pack(items, ChunkCharacters))
        {
            pending.Enqueue(Task.Factory.StartNew(() => grader.Grade(chunk, cancellation), cancellation, TaskCreationOptions.None, cores));
            if (pending.Count >= 16 * Environment.ProcessorCount)
            {
                Gather(await pending.Dequeue());
            }
        }

        while (pending.TryDequeue(out var next))
        {
            Gather(await next);
        }

        void Gather(GradedChunk chunk)
        {
            foreach (var essay in chunk.Essays)
            {
                batch.Add(essay);
                essays++;
            }

            new Remarks(batch.Rejected, batch.Warnings).Add(chunk.Remarks);
            graded(essays);
        }
    }
}
