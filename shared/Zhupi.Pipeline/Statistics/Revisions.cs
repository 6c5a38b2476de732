using System.Collections.Concurrent;
using Zhupi.Grading.Essays;
using Zhupi.Grading.Intake;
using Zhupi.Grading.Reviews;
using Zhupi.Grading.Tallies;
using Zhupi.Pipeline.Batches;
using Zhupi.Pipeline.Reviews;
using Zhupi.Pipeline.Runs;

namespace Zhupi.Pipeline.Statistics;

/// <summary>
/// Brings a batch's reviews into its statistics when they are read. A save changes no total, so none can be left behind by a crash or a
/// race: each <see cref="Revision"/> is computed from the run's own rows and from the reviews, never from an earlier revision.
/// </summary>
internal sealed class Revisions(
    PipelineSettings settings, ReviewStore reviews, RunEssays essays, RunMemos memos, StatisticsTable statistics, RunStatistics ofRuns)
{
    private const string Memo = "revision";

    // A page asks for several reports at once after a save, and they wait for one recount.
    private readonly ConcurrentDictionary<(string Run, string Digest), Lazy<Task<Revision>>> underWay = new();

    /// <summary>Null if the batch has no review. No review is read unless one has changed since the last reading.</summary>
    public async Task<Revision?> CurrentAsync(Batch batch, CancellationToken cancellation) =>
        await reviews.ListAsync(batch.Name, cancellation) is not [_, ..] versions ? null
        : await FindAsync(batch, Revision.DigestOf(versions), cancellation)
            ?? await OfAsync(batch, await reviews.ReadAllAsync(batch.Name, cancellation), cancellation);

    /// <summary>That of just these reviews, for a report that shows them beside its totals.</summary>
    public async Task<Revision?> OfAsync(Batch batch, List<SavedReview> saved, CancellationToken cancellation)
    {
        if (saved.Count == 0)
        {
            return null;
        }

        var key = (batch.Published!.Id, Digest: Revision.DigestOf(saved.Select(review => review.Version)));
        return await underWay.GetOrAdd(key, _ => new(FindOrRecountAsync)).Value.WaitAsync(cancellation);

        async Task<Revision> FindOrRecountAsync()
        {
            try
            {
                return await FindAsync(batch, key.Digest, CancellationToken.None)
                    ?? await RecountAsync(batch, saved, key.Digest, CancellationToken.None);
            }
            finally
            {
                underWay.TryRemove(key, out _);
            }
        }
    }

    private Task<Revision?> FindAsync(Batch batch, string digest, CancellationToken cancellation) =>
        memos.FindAsync<Revision>(batch.Published!.Id, Memo, revision => revision.Digest == digest, cancellation);

    private async Task<Revision> RecountAsync(Batch batch, List<SavedReview> saved, string digest, CancellationToken cancellation)
    {
        var run = batch.Published!;
        var (index, stored) = (await essays.IndexAsync(batch, cancellation), await ofRuns.GroupsAsync(batch, cancellation));
        var byKey = saved.ToDictionary(review => review.Version.Key, review => review.Review);
        using var before = new BatchTallies(batch.Name, stored);
        using var after = new BatchTallies(batch.Name, stored);
        List<GradedEssay> recounted = [];
        foreach (var graded in await essays.ReadAsync(run, ToRecount(run, index, saved), cancellation))
        {
            recounted.Add(byKey.TryGetValue(graded.Key, out var review) ? graded.With(review) : graded);
            before.Add(graded);
            after.Add(recounted[^1]);
        }

        var groups = stored.Replace(before.Groups, after.Groups);
        var byLearner = recounted.ToLookup(graded => graded.Essay.LearnerId);
        var revision = new Revision(
            digest,
            groups.Totals.ToBytes(),
            Revision.RowsOf(groups),
            await LearnersAsync(run, before.Learners, after.Learners, cancellation),
            [.. saved.Where(review => index.Find(review.Version.Key) is null)
                .Select(review => OutdatedReview.Of(review.Version.Key, review.Essay, byLearner[review.Essay.LearnerId]))]);
        await memos.OfferAsync(batch, Memo, revision, cancellation);
        return revision;
    }

    /// <summary>
    /// Sums can be corrected from the reviewed essays alone, but a row keeps only its commonest errors. So a small batch is recounted
    /// whole, and in a large one each reviewed learner is. Essays of no learner are nobody's, and may be the whole batch.
    /// </summary>
    private IEnumerable<EssayPlace> ToRecount(Run run, EssayIndex index, List<SavedReview> saved) =>
        run.Essays <= settings.MostEssaysRecountedWhole ? index.All()
        : saved.Select(review => review.Essay.LearnerId).Except([Essay.Unknown]).SelectMany(index.OfLearner)
            .Union(saved.Select(review => index.Find(review.Version.Key)).OfType<EssayPlace>());

    private async Task<Dictionary<string, byte[]>> LearnersAsync(
        Run run, LearnerTallies before, LearnerTallies after, CancellationToken cancellation)
    {
        var learners = after.Read().ToDictionary(learner => learner.LearnerId, learner => learner.Batches[0].Tally);
        if (learners.TryGetValue(Essay.Unknown, out var some)
            && await statistics.ReadLearnerAsync(run, Essay.Unknown, cancellation) is { } all)
        {
            var asGraded = before.Read().Single(learner => learner.LearnerId == Essay.Unknown).Batches[0].Tally;
            learners[Essay.Unknown] = StoredTally.FromBytes(all).Replace(asGraded, some);
        }

        return learners.ToDictionary(learner => learner.Key, learner => learner.Value.ToBytes());
    }
}
