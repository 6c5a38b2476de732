using Zhupi.Grading;
using Zhupi.Grading.Erasure;
using Zhupi.Grading.Intake;
using Zhupi.Grading.Localization;
using Zhupi.Pipeline.Batches;
using Zhupi.Pipeline.Chunks;
using Zhupi.Pipeline.Reviews;
using Zhupi.Pipeline.Runs;
using Zhupi.Pipeline.Stages;
using Zhupi.Pipeline.Upkeep;

namespace Zhupi.Pipeline.Management;

/// <param name="Batches">Those that held something of the learner, and no longer do.</param>
/// <param name="Unreadable">Those whose upload cannot be read, so that nobody can tell whether the learner is in it.</param>
internal sealed record Erasure(List<string> Batches, List<string> Unreadable);

/// <summary>
/// Removes one learner from storage. Nothing is checked again, so everybody else's findings stay as they are. Each step looks at what is
/// stored and ends in one write, so an erasure that was cut short is finished by the next.
/// </summary>
internal sealed class LearnerErasure(
    PipelineSettings settings,
    UploadStore uploads,
    BatchTable batches,
    RunStore runs,
    ReviewStore reviews,
    RunStarter starter,
    AggregateStage aggregate,
    Cleaner cleaner)
{
    /// <param name="batch">Null for all.</param>
    /// <exception cref="NotFoundException">There is no such batch, or surely nothing of the learner.</exception>
    public async Task<Erasure> EraseAsync(string learnerId, string? batch, CancellationToken cancellation)
    {
        var names = await uploads.ListAsync(cancellation).Select(upload => upload.Batch).ToListAsync(cancellation);
        names = [.. names.Union((await batches.ListAsync(cancellation)).Select(row => row.Name)).Order(StringComparer.Ordinal)];
        var erasure = new Erasure([], []);
        foreach (var name in batch is null ? names : names.Contains(batch) ? [batch] : throw NotFoundException.OfBatch(batch))
        {
            // A regrade can end between two steps, so the batch is searched until a search finds nothing.
            while (await EraseOnceAsync(name, learnerId, erasure.Unreadable, cancellation))
            {
                erasure.Batches.Add(name);
            }
        }

        // Even if nothing was found: this may be the second try, and what is left may be a replaced run.
        await cleaner.CleanAllAsync(searchTable: true, cancellation);
        return erasure is ([], [])
            ? throw NotFoundException.OfLearner(learnerId, batch)
            : new([.. erasure.Batches.Distinct()], [.. erasure.Unreadable.Distinct()]);
    }

    /// <returns>Whether anything of the learner was found.</returns>
    private async Task<bool> EraseOnceAsync(string name, string learnerId, List<string> unreadable, CancellationToken cancellation)
    {
        // The row learns of an upload that no trigger has reported, and of a transcript that has just been written.
        if ((await starter.StartAsync(name, RunRequest.IfNewUpload, cancellation) ?? await batches.FindAsync(name, cancellation))
            is not { } batch)
        {
            return false;
        }

        await using var upload = await OpenAsync(batch, unreadable, cancellation);
        var inUpload = new LearnerTraces(learnerId).Add(upload?.Items ?? []);

        // The upload goes last, because only it can tell whose rows an early release rejected.
        var inRun = batch.Published is { } run && await EraseFromRunAsync(
            batch, learnerId, run.Upload == batch.Latest.Upload ? inUpload : new(learnerId), cancellation);
        var inReviews = await EraseReviewsAsync(name, learnerId, cancellation);
        if (inUpload.Exist)
        {
            await using var transcript = Spool.TemporaryFile();
            Transcript.Write(transcript, upload!.Items.Where(item => !inUpload.Include(item)));
            await uploads.TryReplaceAsync(batch.Latest.Upload, transcript, batch.Latest.Settings, cancellation);
        }

        return inRun || inReviews || inUpload.Exist;
    }

    /// <summary>Null if the upload has gone or cannot be read.</summary>
    private async Task<OpenUpload?> OpenAsync(Batch batch, List<string> unreadable, CancellationToken cancellation)
    {
        Stream? content = null;
        try
        {
            var stated = BatchSettings.FromMetadata(batch.Latest.Settings, settings.Defaults);
            if ((content = await uploads.DownloadAsync(batch.Latest.Upload, cancellation)) is null)
            {
                return null;
            }

            var items = BatchReader.Read(content, stated.FileName ?? batch.Latest.Upload.Blob, stated.Intake, settings.OpenModel());

            // A refusal comes before the first item.
            _ = items.Any();
            return new(content, items);
        }
        catch (UnreadableBatchException)
        {
            await (content?.DisposeAsync() ?? ValueTask.CompletedTask);
            unreadable.Add(batch.Name);
            return null;
        }
    }

    private async Task<bool> EraseReviewsAsync(string name, string learnerId, CancellationToken cancellation)
    {
        var own = (await reviews.ReadAllAsync(name, cancellation)).FindAll(review => review.Essay.LearnerId == learnerId);
        foreach (var review in own)
        {
            await reviews.DeleteAsync(name, review.Version, cancellation);
        }

        return own.Count > 0;
    }

    private async Task<bool> EraseFromRunAsync(Batch batch, string learnerId, LearnerTraces inUpload, CancellationToken cancellation)
    {
        var run = batch.Published!;
        try
        {
            var inRun = new LearnerTraces(learnerId);
            var isInRemarks = false;
            await foreach (var (essays, (rejected, warnings)) in runs.ReadResultsAsync(run, cancellation).Select(Parse))
            {
                inRun.Add([.. essays.Select(graded => graded.Essay), .. rejected, .. warnings]);
                isInRemarks |= rejected.Exists(inUpload.Include) || warnings.Exists(inUpload.Include);
            }

            if (inRun.Exist || isInRemarks)
            {
                await PublishCopyAsync(batch.Name, run, item => inRun.Include(item) || inUpload.Include(item), cancellation);
            }

            return inRun.Exist || isInRemarks;
        }
        catch (FileNotFoundException)
        {
            // If the run was replaced meanwhile, the next search has its successor.
            if ((await batches.FindAsync(batch.Name, cancellation))?.Keeps(run.Id) == true)
            {
                throw new NotReadyException(Message.Of("batch.replaced", batch.Name));
            }

            return true;
        }
    }

    /// <summary>A run's blobs never change, so its results are copied to a new run, which is totalled as any other.</summary>
    private async Task PublishCopyAsync(string name, Run run, Predicate<BatchItem> isErased, CancellationToken cancellation)
    {
        var copy = run with { Id = Run.NewId(name), Drafts = null };
        await UpdateAsync(published => published with { Drafts = [.. published.Drafts ?? [], copy.Id] });
        await foreach (var (index, result) in runs.ReadResultsAsync(run, cancellation).Select(Parse).Index())
        {
            result.Remarks.Rejected.RemoveAll(isErased);
            result.Remarks.Warnings.RemoveAll(isErased);
            var others = result with { Essays = result.Essays.Where(graded => !isErased(graded.Essay)) };
            await runs.WriteResultAsync(copy.Id, index, others, cancellation);
        }

        var done = await aggregate.StoreStatisticsAsync(name, copy, cancellation);
        await UpdateAsync(published => published.Drafts?.Contains(copy.Id) == true
            ? done with { Upload = published.Upload, Settings = published.Settings, ActiveAt = published.ActiveAt }
            : published);
        await cleaner.CleanAsync(name, cancellation);

        Task UpdateAsync(Func<Run, Run> change) => batches.UpdateAsync(
            name,
            batch => Task.FromResult(batch?.Published?.Id == run.Id ? batch.WithPublished(change(batch.Published)) : batch),
            cancellation);
    }

    private static GradedChunk Parse(BinaryData lines) => GradedChunk.FromLines(lines);

    /// <param name="Items">Can be gone through more than once.</param>
    private sealed record OpenUpload(Stream Content, IEnumerable<BatchItem> Items) : IAsyncDisposable
    {
        public ValueTask DisposeAsync() => Content.DisposeAsync();
    }
}
