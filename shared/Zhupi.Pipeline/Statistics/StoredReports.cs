using Zhupi.Checking.Explaining;
using Zhupi.Grading.Flags;
using Zhupi.Grading.Tallies;
using Zhupi.Pipeline.Batches;
using Zhupi.Pipeline.Reviews;
using Zhupi.Pipeline.Runs;

namespace Zhupi.Pipeline.Statistics;

/// <summary>Reports on one batch or, where <c>batch</c> is null, on all: their <see cref="PublishedRuns"/>, with their reviews.</summary>
internal sealed class StoredReports(
    PublishedRuns published,
    StatisticsTable statistics,
    RunStatistics ofRuns,
    RunStore runs,
    RunEssays essays,
    ReviewStore reviews,
    Revisions revisions)
{
    private const int BatchesAtOnce = 16;

    /// <summary>Two requests for each batch. No learner is read, and no essay but for the first reading after a review.</summary>
    public Task<GroupTallies> GroupsAsync(string? batch, CancellationToken cancellation) => published.ReadWholeAsync(
        batch, async batches => await GroupsOfAsync(await WithRevisionsAsync(batches, cancellation), cancellation), cancellation);

    /// <summary>One request for each batch.</summary>
    public Task<List<(string? Batch, Screening Screening)>> ScreeningsAsync(string? batch, CancellationToken cancellation) =>
        published.ReadWholeAsync(
            batch,
            async batches => await ReadEachAsync(
                batches, async each => (batch is null ? each.Name : null, await ofRuns.ScreeningAsync(each, cancellation)))
                .ToListAsync(cancellation),
            cancellation);

    /// <summary>A learner's tallies, with the groups of the same batches, against which the learner's standing is measured.</summary>
    /// <exception cref="NotFoundException">The learner has no essay there.</exception>
    public async Task<(LearnerHistory History, GroupTallies Groups)> LearnerAsync(
        string learnerId, string? batch, CancellationToken cancellation)
    {
        var (rows, groups) = await published.ReadWholeAsync(
            batch,
            async batches =>
            {
                var revised = await WithRevisionsAsync(batches, cancellation);
                return (await LearnerRowsAsync(revised, learnerId, cancellation), await GroupsOfAsync(revised, cancellation));
            },
            cancellation);
        return rows.Count == 0 ? throw NotFoundException.OfLearner(learnerId, batch)
            : (new LearnerHistory(learnerId, [.. rows.Select(row => (row.Batch.Name, StoredTally.FromBytes(row.Tally)))]), groups);
    }

    /// <summary>All that report files are written from. Essays are fetched only if a format asks for them.</summary>
    /// <param name="learnerId">If given, only this learner's statistics and essays.</param>
    public async Task<StoredReport> OpenAsync(string? batch, string? learnerId, Language language, CancellationToken cancellation)
    {
        StoredReport? report = null;
        try
        {
            var opened = await published.ReadWholeAsync(
                batch,
                async batches =>
                {
                    report?.Dispose();
                    var revised = await InFullAsync(batches, learnerId, cancellation);
                    report = new StoredReport(runs, essays, batch, learnerId, language, await GroupsOfAsync(revised, cancellation));
                    await FillAsync(report, revised, learnerId, cancellation);
                    return report;
                },
                cancellation);
            return learnerId is not null && opened.Batches.Count == 0 ? throw NotFoundException.OfLearner(learnerId, batch) : opened;
        }
        catch
        {
            report?.Dispose();
            throw;
        }
    }

    private ValueTask<List<RevisedBatch>> WithRevisionsAsync(List<Batch> batches, CancellationToken cancellation) =>
        ReadEachAsync(batches, async batch => new RevisedBatch(batch, await revisions.CurrentAsync(batch, cancellation)))
            .ToListAsync(cancellation);

    private ValueTask<List<RevisedBatch>> InFullAsync(List<Batch> batches, string? learnerId, CancellationToken cancellation) =>
        ReadEachAsync(batches, async batch =>
        {
            var saved = await reviews.ReadAllAsync(batch.Name, cancellation);
            var screening = await ofRuns.ScreeningAsync(batch, cancellation);
            return new RevisedBatch(batch, await revisions.OfAsync(batch, saved, cancellation))
            {
                Reviews = saved,
                Screening = learnerId is null ? screening : screening.Of(learnerId),
            };
        }).ToListAsync(cancellation);

    private async Task FillAsync(StoredReport report, List<RevisedBatch> batches, string? learnerId, CancellationToken cancellation)
    {
        if (learnerId is not null)
        {
            foreach (var (batch, tally) in await LearnerRowsAsync(batches, learnerId, cancellation))
            {
                report.Batches.Add(batch);
                report.Learners.Add(learnerId, batch.Name, tally);
            }

            return;
        }

        foreach (var batch in batches)
        {
            report.Batches.Add(batch);
            report.Remarks.Add(await runs.ReadRemarksAsync(batch.Run.Id, cancellation));
            report.Remarks.Warnings.AddRange(batch.Warnings);
            await foreach (var (learner, tally) in statistics.ReadLearnersAsync(batch.Run, cancellation))
            {
                report.Learners.Add(learner, batch.Name, batch.Revise(learner, tally));
            }
        }
    }

    private async Task<GroupTallies> GroupsOfAsync(List<RevisedBatch> batches, CancellationToken cancellation)
    {
        var all = new GroupTallies();
        await foreach (var groups in ReadEachAsync(
            batches, async batch => batch.Revision?.ReadGroups() ?? await ofRuns.GroupsAsync(batch.Batch, cancellation)))
        {
            all.Merge(groups);
        }

        return all;
    }

    private ValueTask<List<(RevisedBatch Batch, byte[] Tally)>> LearnerRowsAsync(
        List<RevisedBatch> batches, string learnerId, CancellationToken cancellation) =>
        ReadEachAsync(batches, async batch => (Batch: batch, Tally: await statistics.ReadLearnerAsync(batch.Run, learnerId, cancellation)))
            .Where(row => row.Tally is not null)
            .Select(row => (row.Batch, row.Batch.Revise(learnerId, row.Tally!)))
            .ToListAsync(cancellation);

    /// <summary>Reads several batches at a time, and yields them in order.</summary>
    private static async IAsyncEnumerable<TRead> ReadEachAsync<TBatch, TRead>(List<TBatch> batches, Func<TBatch, Task<TRead>> read)
    {
        foreach (var some in batches.Chunk(BatchesAtOnce))
        {
            foreach (var value in await Task.WhenAll(some.Select(read)))
            {
                yield return value;
            }
        }
    }
}
