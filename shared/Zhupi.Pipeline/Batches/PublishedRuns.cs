using Zhupi.Grading.Localization;

namespace Zhupi.Pipeline.Batches;

/// <summary>
/// Reads from the published runs of one batch or, where <c>batch</c> is null, of all. A batch that is not stored gives a
/// <see cref="NotFoundException"/>, and one with no finished run a <see cref="NotReadyException"/>.
/// </summary>
internal sealed class PublishedRuns(BatchTable batches)
{
    /// <summary>A replaced run's rows are removed at once, so a reading counts only if its runs are still published after it.</summary>
    /// <param name="read">Is given the batches, the oldest upload first.</param>
    public async Task<T> ReadWholeAsync<T>(string? batch, Func<List<Batch>, Task<T>> read, CancellationToken cancellation)
    {
        var published = await ListAsync(batch, cancellation);
        while (true)
        {
            var reading = read(published);
            await ((Task)reading).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            var now = await ListAsync(batch, cancellation);
            if (now.Select(each => each.Published!.Id).ToHashSet().IsSupersetOf(published.Select(each => each.Published!.Id)))
            {
                return await reading;
            }

            published = now;
        }
    }

    public Task<T> ReadOneAsync<T>(string batch, Func<Batch, Task<T>> read, CancellationToken cancellation) =>
        ReadWholeAsync(batch, published => read(published[0]), cancellation);

    private async Task<List<Batch>> ListAsync(string? name, CancellationToken cancellation) => name is null
        ? [.. (await batches.ListAsync(cancellation))
            .Where(batch => batch.Published is not null).OrderBy(batch => batch.Published!.Upload.At)]
        : await batches.FindAsync(name, cancellation) switch
        {
            null => throw NotFoundException.OfBatch(name),
            { Published: not null } batch => [batch],
            { IsBusy: true } => throw new NotReadyException(Message.Of("batch.notGraded", name)),
            var failed => throw new NotReadyException(Message.Of("batch.failed", name, failed.Latest.ExplainFailure())),
        };
}
