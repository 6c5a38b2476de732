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
    private List<(string Batch, long Position)>? fetched;

    /// <summary>The oldest first.</summary>
    public List<Batch> Batches { get; } = [];

    public LearnerTallies Learners { get; } = new();

    public Remarks Remarks { get; } = new([], []);

    /// <summary>Valid until this is disposed.</summary>
    public ReportSource Source => new(batchName, string.Join(", ", Batches.Select(batch => batch.Published!.Checker).Distinct()), groups)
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
        foreach (var (batch, position) in fetched ??= await FetchAsync(cancellation))
        {
            foreach (var essay in GradedChunk.FromLines(results.Read(position)).Essays)
            {
                if (learnerId is null || essay.Essay.LearnerId == learnerId)
                {
                    yield return batchName is null ? essay with { Batch = batch } : essay;
                }
            }
        }
    }

    private async Task<List<(string, long)>> FetchAsync(CancellationToken cancellation)
    {
        List<(string, long)> positions = [];
        foreach (var batch in Batches)
        {
            try
            {
                await foreach (var result in runs.ReadResultsAsync(batch.Published!, cancellation))
                {
                    positions.Add((batch.Name, results.Append(result)));
                }
            }
            catch (FileNotFoundException)
            {
                throw new NotReadyException(Message.Of("batch.replaced", batch.Name));
            }
        }

        return positions;
    }
}
