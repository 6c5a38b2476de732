using Zhupi.Grading.Essays;
using Zhupi.Grading.Localization;
using Zhupi.Grading.Reviews;
using Zhupi.Pipeline.Batches;
using Zhupi.Pipeline.Reviews;
using Zhupi.Pipeline.Runs;
using Zhupi.Pipeline.Statistics;

namespace Zhupi.Pipeline.Management;

/// <param name="Graded">As the checker left it.</param>
internal sealed record EssayToReview(GradedEssay Graded, SavedReview? Review);

/// <param name="IsOutdated">The batch no longer has the text that it was made on.</param>
internal sealed record FoundReview(SavedReview Saved, bool IsOutdated);

/// <summary>What teachers do with reviews: read, save and withdraw them. Each change is one write, guarded by what was read.</summary>
internal sealed class ReviewService(
    PipelineSettings settings, PublishedRuns published, RunEssays essays, RunStatistics ofRuns, ReviewStore reviews, Revisions revisions)
{
    public Task<EssayToReview> EssayAsync(string name, string key, CancellationToken cancellation) => published.ReadOneAsync(
        name,
        async batch =>
        {
            var (graded, review) = await ReadAsync(batch, key, cancellation);
            var outdated = (await revisions.CurrentAsync(batch, cancellation))?.Outdated.FirstOrDefault(old => old.Successor == key);
            var screening = await ofRuns.ScreeningAsync(batch, cancellation);
            return new EssayToReview(screening.Apply(graded) with { OutdatedReview = outdated?.Key }, review);
        },
        cancellation);

    public Task<FoundReview> FindAsync(string name, string key, CancellationToken cancellation) => published.ReadOneAsync(
        name,
        async batch => await reviews.FindAsync(name, key, cancellation) is { } saved
            ? new FoundReview(saved, (await essays.IndexAsync(batch, cancellation)).Find(key) is null)
            : throw new NotFoundException(Message.Of("review.none")),
        cancellation);

    public Task<List<FoundReview>> ListAsync(string name, CancellationToken cancellation) => published.ReadOneAsync(
        name,
        async batch =>
        {
            var index = await essays.IndexAsync(batch, cancellation);
            return (await reviews.ReadAllAsync(name, cancellation))
                .ConvertAll(saved => new FoundReview(saved, index.Find(saved.Version.Key) is null));
        },
        cancellation);

    /// <exception cref="InvalidReviewException">The form does not fit the essay.</exception>
    /// <exception cref="ReviewConflictException">The precondition does not hold.</exception>
    public async Task<SavedReview> SaveAsync(
        string name, string key, ReviewForm form, Precondition precondition, CancellationToken cancellation)
    {
        var (graded, current) = await published.ReadOneAsync(name, batch => ReadAsync(batch, key, cancellation), cancellation);
        var (saveId, isFirst) = (Guid.NewGuid(), false);
        while (current?.SaveId != saveId)
        {
            var review = new ReviewReader(graded, current?.Review, settings.OpenModel()).Read(form);
            precondition.Require(current);
            isFirst = current is null;
            var next = new SavedReview(graded.Essay, review, DateTimeOffset.UtcNow, saveId);
            current = await reviews.TryWriteAsync(name, key, next, current, cancellation)
                ?? await reviews.FindAsync(name, key, cancellation);
        }

        // The row is read after the write. So either whoever deleted the batch or the learner saw the review, or we see them gone.
        if (isFirst && !await HasEssayAsync(name, key, cancellation))
        {
            await reviews.DeleteAsync(name, current.Version, cancellation);
            throw new NotFoundException(Message.Of("review.noEssay", name));
        }

        return current;
    }

    /// <summary>The checker's marks count again. An essay that has no review is left as it is.</summary>
    /// <exception cref="ReviewConflictException">The precondition does not hold.</exception>
    public async Task WithdrawAsync(string name, string key, Precondition precondition, CancellationToken cancellation)
    {
        var current = await published.ReadOneAsync(
            name,
            async batch => await reviews.FindAsync(name, key, cancellation) ?? (await ReadAsync(batch, key, cancellation)).Review,
            cancellation);
        precondition.Require(current);
        for (; current is not null; current = await reviews.FindAsync(name, key, cancellation))
        {
            precondition.Require(current);
            await reviews.DeleteAsync(name, current.Version, cancellation);
        }
    }

    private async Task<bool> HasEssayAsync(string name, string key, CancellationToken cancellation)
    {
        try
        {
            return await published.ReadOneAsync(
                name, async batch => (await essays.IndexAsync(batch, cancellation)).Find(key) is not null, cancellation);
        }
        catch (Exception error) when (error is NotFoundException or NotReadyException)
        {
            return false;
        }
    }

    private async Task<EssayToReview> ReadAsync(Batch batch, string key, CancellationToken cancellation)
    {
        var review = await reviews.FindAsync(batch.Name, key, cancellation);
        return (await essays.IndexAsync(batch, cancellation)).Find(key) is { } place
            ? new((await essays.ReadAsync(batch.Published!, [place], cancellation))[0], review)
            : throw (review is null
                ? new NotFoundException(Message.Of("review.noEssay", batch.Name))
                : new NotReadyException(Message.Of("review.outdated")));
    }
}
