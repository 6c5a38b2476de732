using Zhupi.Checking.Explaining;
using Zhupi.Grading.Localization;
using Zhupi.Grading.Tallies;
using Zhupi.Pipeline.Batches;
using Zhupi.Pipeline.Runs;

namespace Zhupi.Pipeline.Statistics;

/// <summary>
/// Reads the published runs of one batch or, where <c>batch</c> is null, of all. A batch that is not stored gives a
/// <see cref="NotFoundException"/>, and one with no finished run a <see cref="NotReadyException"/>.
/// </summary>
internal sealed class StoredReports(BatchTable batches, StatisticsTable statistics, RunStore runs)
{
    private const int BatchesAtOnce = 16;

    /// <summary>A partition query for each batch; no learner and no essay is read.</summary>
    public Task<GroupTallies> GroupsAsync(string? batch, CancellationToken cancellation) =>
        ReadWholeAsync(batch, published => GroupsOfAsync(published, cancellation), cancellation);

    /// <summary>A learner's tallies, with the groups of the same batches, against which the learner's standing is measured.</summary>
    /// <exception cref="NotFoundException">The learner has no essay there.</exception>
    public async Task<(LearnerHistory History, GroupTallies Groups)> LearnerAsync(
        string learnerId, string? batch, CancellationToken cancellation)
    {
        var (rows, groups) = await ReadWholeAsync(
            batch,
            async published => (await LearnerRowsAsync(published, learnerId, cancellation), await GroupsOfAsync(published, cancellation)),
            cancellation);
        return rows.Count == 0 ? throw NoSuchLearner(learnerId, batch)
            : (new LearnerHistory(learnerId, [.. rows.Select(row => (row.Batch.Name, StoredTally.FromBytes(row.Tally)))]), groups);
    }

    /// <summary>All that report files are written from. Essays are fetched only if a format asks for them.</summary>
    /// <param name="learnerId">If given, only this learner's statistics and essays.</param>
    public async Task<StoredReport> OpenAsync(string? batch, string? learnerId, Language language, CancellationToken cancellation)
    {
        StoredReport? report = null;
        try
        {
            var opened = await ReadWholeAsync(
                batch,
                async published =>
                {
                    report?.Dispose();
                    report = new StoredReport(runs, batch, learnerId, language, await GroupsOfAsync(published, cancellation));
                    await FillAsync(report, published, learnerId, cancellation);
                    return report;
                },
                cancellation);
            return learnerId is not null && opened.Batches.Count == 0 ? throw NoSuchLearner(learnerId, batch) : opened;
        }
        catch
        {
            report?.Dispose();
            throw;
        }
    }

    private async Task FillAsync(StoredReport report, List<Batch> published, string? learnerId, CancellationToken cancellation)
    {
        if (learnerId is not null)
        {
            foreach (var (batch, tally) in await LearnerRowsAsync(published, learnerId, cancellation))
            {
                report.Batches.Add(batch);
                report.Learners.Add(learnerId, batch.Name, tally);
            }

            return;
        }

        foreach (var batch in published)
        {
            report.Batches.Add(batch);
            report.Remarks.Add(await runs.ReadRemarksAsync(batch.Published!.Id, cancellation));
            await foreach (var (learner, tally) in statistics.ReadLearnersAsync(batch.Published, cancellation))
            {
                report.Learners.Add(learner, batch.Name, tally);
            }
        }
    }

    private async Task<GroupTallies> GroupsOfAsync(List<Batch> published, CancellationToken cancellation)
    {
        var all = new GroupTallies();
        await foreach (var (_, groups) in ReadEachAsync(published, run => statistics.ReadGroupsAsync(run.Id, cancellation)))
        {
            all.Merge(groups);
        }

        return all;
    }

    private ValueTask<List<(Batch Batch, byte[] Tally)>> LearnerRowsAsync(
        List<Batch> published, string learnerId, CancellationToken cancellation) =>
        ReadEachAsync(published, run => statistics.ReadLearnerAsync(run, learnerId, cancellation))
            .Where(row => row.Value is not null)
            .Select(row => (row.Batch, row.Value!))
            .ToListAsync(cancellation);

    /// <summary>Reads several runs at a time, and yields them in order.</summary>
    private static async IAsyncEnumerable<(Batch Batch, T Value)> ReadEachAsync<T>(List<Batch> published, Func<Run, Task<T>> read)
    {
        foreach (var some in published.Chunk(BatchesAtOnce))
        {
            foreach (var pair in some.Zip(await Task.WhenAll(some.Select(batch => read(batch.Published!)))))
            {
                yield return pair;
            }
        }
    }

    /// <summary>A replaced run's rows are removed at once, so a reading counts only if its runs are still published after it.</summary>
    private async Task<T> ReadWholeAsync<T>(string? batch, Func<List<Batch>, Task<T>> read, CancellationToken cancellation)
    {
        var published = await PublishedAsync(batch, cancellation);
        while (true)
        {
            var reading = read(published);
            await ((Task)reading).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            var now = await PublishedAsync(batch, cancellation);
            if (now.Select(each => each.Published!.Id).ToHashSet().IsSupersetOf(published.Select(each => each.Published!.Id)))
            {
                return await reading;
            }

            published = now;
        }
    }

    /// <summary>The oldest upload first.</summary>
    private async Task<List<Batch>> PublishedAsync(string? name, CancellationToken cancellation) => name is null
        ? [.. (await batches.ListAsync(cancellation))
            .Where(batch => batch.Published is not null).OrderBy(batch => batch.Published!.Upload.At)]
        : await batches.FindAsync(name, cancellation) switch
        {
            null => throw NotFoundException.OfBatch(name),
            { Published: not null } batch => [batch],
            { IsBusy: true } => throw new NotReadyException(Message.Of("batch.notGraded", name)),
            var failed => throw new NotReadyException(Message.Of("batch.failed", name, failed.Latest.ExplainFailure())),
        };

    private static NotFoundException NoSuchLearner(string learnerId, string? batch) =>
        new(batch is null ? Message.Of("batch.noLearnerAnywhere", learnerId) : Message.Of("batch.noLearner", learnerId, batch));
}
