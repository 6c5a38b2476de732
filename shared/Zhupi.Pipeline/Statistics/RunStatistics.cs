using Zhupi.Grading.Essays;
using Zhupi.Grading.Flags;
using Zhupi.Grading.Tallies;
using Zhupi.Pipeline.Batches;
using Zhupi.Pipeline.Runs;

namespace Zhupi.Pipeline.Statistics;

/// <summary>
/// A published run's groups and its screening, as the checker left them. An early release stored no screening, no titles and no counts by
/// learner, so for its runs they are worked out here from the stored essays, once.
/// </summary>
internal sealed class RunStatistics(PipelineSettings settings, StatisticsTable table, RunEssays essays, RunMemos memos)
{
    private const string ScreeningMemo = "screening";
    private const string GroupsMemo = "groups";

    public async Task<GroupTallies> GroupsAsync(Batch batch, CancellationToken cancellation)
    {
        var run = batch.Published!;
        if (await table.ReadGroupsAsync(run.Id, cancellation) is { Totals.HasClusters: true } rows)
        {
            return rows;
        }

        if (await memos.FindAsync<StoredGroups>(run.Id, GroupsMemo, _ => true, cancellation) is not { } stored)
        {
            var groups = new GroupTallies();
            await ForEachEssayAsync(run, graded => groups.Add(graded.Essay, Tally.Of(graded)), cancellation);
            stored = new StoredGroups(groups.Totals.ToBytes(), Revision.RowsOf(groups));
            await memos.OfferAsync(batch, GroupsMemo, stored, cancellation);
        }

        return Revision.ReadGroups(stored.Totals, stored.Groups);
    }

    public async Task<Screening> ScreeningAsync(Batch batch, CancellationToken cancellation)
    {
        var run = batch.Published!;
        if (await memos.FindAsync<Screening>(run.Id, ScreeningMemo, _ => true, cancellation) is not { } screening)
        {
            using var screener = new Screener(settings.OpenModel().Folder);
            await ForEachEssayAsync(run, screener.Add, cancellation);
            screening = await FinishAsync(run, screener, cancellation);
            await memos.OfferAsync(batch, ScreeningMemo, screening, cancellation);
        }

        return screening;
    }

    /// <param name="screener">Every essay of the run has been added to it.</param>
    public async Task WriteScreeningAsync(Run run, Screener screener, CancellationToken cancellation) =>
        await memos.WriteAsync(run.Id, ScreeningMemo, await FinishAsync(run, screener, cancellation), cancellation);

    private async Task<Screening> FinishAsync(Run run, Screener screener, CancellationToken cancellation)
    {
        await ForEachEssayAsync(run, screener.Judge, cancellation);
        return screener.Finish();
    }

    private async Task ForEachEssayAsync(Run run, Action<GradedEssay> take, CancellationToken cancellation)
    {
        await foreach (var graded in essays.ReadAllAsync(run, cancellation).SelectMany(chunk => chunk.Essays))
        {
            take(graded);
        }
    }

    private sealed record StoredGroups(byte[] Totals, IReadOnlyList<Revision.Group> Groups);
}
