using System.Runtime.CompilerServices;
using Zhupi.Checking.Explaining;
using Zhupi.Grading;
using Zhupi.Grading.Essays;
using Zhupi.Grading.Localization;
using Zhupi.Grading.Reports;
using Zhupi.Grading.Tallies;
using Zhupi.Pipeline.Batches;
using Zhupi.Pipeline.Chunks;
using Zhupi.Pipeline.Runs;

namespace Zhupi.Pipeline.Statistics;

/// <summary>A report's material. Its essays are fetched as they are read, since they may be more than the disk holds.</summary>
internal sealed class StoredReport(
    RunStore runs, RunEssays essays, string? batchName, string? learnerId, Language language, GroupTallies groups) : IDisposable
{
    private const int PlacesAtOnce = 200;

    private readonly Dictionary<string, List<long>> copied = [];
    private Spool? copies;

    /// <summary>The oldest first.</summary>
    public List<RevisedBatch> Batches { get; } = [];

    public LearnerTallies Learners { get; } = new();

    public Remarks Remarks { get; } = new([], []);

    /// <summary>Valid until this is disposed.</summary>
    public ReportSource Source => new(batchName, string.Join(", ", Batches.Select(batch => batch.Run.Checker).Distinct()), groups)
    {
        Learners = Learners.Read().ToAsyncEnumerable(),
        Essays = ReadEachBatchAsync(
            learnerId is null ? ReadAllAsync : (batch, token) => ReadSomeAsync(batch, index => index.OfLearner(learnerId), token)),
        Reviewed = ReadEachBatchAsync(ReadReviewedAsync).Where(essay => essay.IsReviewed),
        Screenings = Batches.ConvertAll(batch => (batchName is null ? batch.Name : null, batch.Screening)),
        Rejected = Remarks.Rejected.ToAsyncEnumerable(),
        Warnings = Remarks.Warnings.ToAsyncEnumerable(),
        Learner = learnerId,
        Language = language,
    };

    /// <summary>For whoever writes every format: the essays are then fetched once, and kept in a temporary file.</summary>
    public ReportSource SourceForManyFiles()
    {
        copies ??= new Spool();
        return Source;
    }

    public void Dispose()
    {
        Learners.Dispose();
        copies?.Dispose();
    }

    private async IAsyncEnumerable<GradedEssay> ReadEachBatchAsync(
        Func<RevisedBatch, CancellationToken, IAsyncEnumerable<GradedEssay>> read,
        [EnumeratorCancellation] CancellationToken cancellation = default)
    {
        foreach (var batch in Batches)
        {
            await using var graded = read(batch, cancellation).GetAsyncEnumerator(cancellation);
            while (await MoveNextAsync(graded, batch))
            {
                yield return batch.Revise(batchName is null ? graded.Current with { Batch = batch.Name } : graded.Current);
            }
        }
    }

    private static async ValueTask<bool> MoveNextAsync(IAsyncEnumerator<GradedEssay> graded, RevisedBatch batch)
    {
        try
        {
            return await graded.MoveNextAsync();
        }
        catch (FileNotFoundException)
        {
            throw new NotReadyException(Message.Of("batch.replaced", batch.Name));
        }
    }

    private IAsyncEnumerable<GradedEssay> ReadAllAsync(RevisedBatch batch, CancellationToken cancellation) =>
        essays.ReadAllAsync(batch.Run, copies is null ? null : CopiedResultsAsync(batch.Run, copies, cancellation), cancellation)
            .SelectMany(chunk => chunk.Essays);

    private IAsyncEnumerable<GradedEssay> ReadReviewedAsync(RevisedBatch batch, CancellationToken cancellation) => batch.Reviews is []
        ? AsyncEnumerable.Empty<GradedEssay>()
        : ReadSomeAsync(
            batch,
            index => batch.Reviews.Select(saved => index.Find(saved.Version.Key)).OfType<EssayPlace>()
                .Where(place => learnerId is null || place.Learner == learnerId),
            cancellation);

    private async IAsyncEnumerable<GradedEssay> ReadSomeAsync(
        RevisedBatch batch, Func<EssayIndex, IEnumerable<EssayPlace>> choose, [EnumeratorCancellation] CancellationToken cancellation)
    {
        var places = choose(await essays.IndexAsync(batch.Batch, cancellation)).OrderBy(place => (place.Chunk, place.Line));
        foreach (var some in places.Chunk(PlacesAtOnce))
        {
            foreach (var graded in await essays.ReadAsync(batch.Run, some, cancellation))
            {
                yield return graded;
            }
        }
    }

    private async IAsyncEnumerable<BinaryData> CopiedResultsAsync(
        Run run, Spool spool, [EnumeratorCancellation] CancellationToken cancellation)
    {
        if (!copied.TryGetValue(run.Id, out var positions))
        {
            copied[run.Id] = positions =
                await runs.ReadResultsAsync(run, cancellation).Select(result => spool.Append(result)).ToListAsync(cancellation);
        }

        foreach (var position in positions)
        {
            yield return BinaryData.FromBytes(spool.Read(position));
        }
    }
}
