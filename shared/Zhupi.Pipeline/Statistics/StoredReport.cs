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

/// <summary>A report's material, fetched from storage once and kept on disk, since formats read it many times.</summary>
internal sealed class StoredReport(RunStore runs, string? batchName, string? learnerId, Language language, GroupTallies groups)
    : IDisposable
{
    private readonly Spool results = new();
    private List<(RevisedBatch Batch, List<long> Positions)>? fetched;

    /// <summary>The oldest first.</summary>
    public List<RevisedBatch> Batches { get; } = [];

    public LearnerTallies Learners { get; } = new();

    public Remarks Remarks { get; } = new([], []);

    /// <summary>Valid until this is disposed.</summary>
    public ReportSource Source => new(batchName, string.Join(", ", Batches.Select(batch => batch.Run.Checker).Distinct()), groups)
    {
        Learners = Learners.Read().ToAsyncEnumerable(),
        Essays = ReadEssaysAsync(),
        Rejected = Remarks.Rejected.ToAsyncEnumerable(),
        Warnings = Remarks.Warnings.ToAsyncEnumerable(),
        Learner = learnerId,
        Language = language,
    };

    public void Dispose()
    {
        Learners.Dispose();
        results.Dispose();
    }

    private async IAsyncEnumerable<GradedEssay> ReadEssaysAsync([EnumeratorCancellation] CancellationToken cancellation = default)
    {
        foreach (var (batch, positions) in fetched ??= await FetchAsync(cancellation))
        {
            var graded = positions.SelectMany(position => GradedChunk.FromLines(results.Read(position)).Essays);
            foreach (var essay in EssayKeys.AssignAll(graded))
            {
                if (learnerId is null || essay.Essay.LearnerId == learnerId)
                {
                    yield return batch.Revise(batchName is null ? essay with { Batch = batch.Name } : essay);
                }
            }
        }
    }

    private async Task<List<(RevisedBatch, List<long>)>> FetchAsync(CancellationToken cancellation)
    {
        List<(RevisedBatch, List<long>)> positions = [];
        foreach (var batch in Batches)
        {
            try
            {
                var spooled = runs.ReadResultsAsync(batch.Run, cancellation).Select(result => results.Append(result));
                positions.Add((batch, await spooled.ToListAsync(cancellation)));
            }
            catch (FileNotFoundException)
            {
                throw new NotReadyException(Message.Of("batch.replaced", batch.Name));
            }
        }

        return positions;
    }
}
