using Zhupi.Checking.Explaining;
using Zhupi.Grading.Essays;
using Zhupi.Grading.Intake;
using Zhupi.Grading.Tallies;

namespace Zhupi.Grading.Reports;

/// <summary>Gathers a batch for its report without any storage. Add essays in the batch's order; they wait on disk.</summary>
internal sealed class GradedBatch(string name, string checker) : IDisposable
{
    private readonly BatchTallies tallies = new(name);
    private readonly Spool essays = new();

    public List<Rejection> Rejected { get; } = [];

    public List<Warning> Warnings { get; } = [];

    public void Add(GradedEssay essay)
    {
        tallies.Add(essay);
        essays.Append(StoredEssay.ToBytes(essay));
    }

    /// <summary>Valid until this is disposed.</summary>
    public ReportSource ToSource(Language language) => new(name, checker, tallies.Groups)
    {
        Learners = tallies.Learners.Read().ToAsyncEnumerable(),
        Essays = EssayKeys.AssignAll(essays.ReadAll().Select(line => StoredEssay.FromBytes(line))).ToAsyncEnumerable(),
        Rejected = Rejected.ToAsyncEnumerable(),
        Warnings = Warnings.ToAsyncEnumerable(),
        Language = language,
    };

    public void Dispose()
    {
        tallies.Dispose();
        essays.Dispose();
    }
}
