using Zhupi.Checking;
using Zhupi.Grading.Intake;
using Zhupi.Grading.Reports;
using Zhupi.Pipeline.Batches;

namespace Zhupi.Pipeline.Chunks;

/// <summary>The pipeline's steps in one process, with no storage: chunks are graded on every core and gathered in order.</summary>
internal static class DirectGrading
{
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
        foreach (var chunk in Chunk.Pack(items, ChunkSizes.OneEssayEach))
        {
            pending.Enqueue(Task.Factory.StartNew(() => grader.Grade(chunk, cancellation), cancellation, TaskCreationOptions.None, cores));
            if (pending.Count >= 64 * Environment.ProcessorCount)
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
