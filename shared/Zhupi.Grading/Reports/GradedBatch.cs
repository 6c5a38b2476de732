using Zhupi.Checking;
using Zhupi.Checking.Explaining;
using Zhupi.Grading.Essays;
using Zhupi.Grading.Flags;
using Zhupi.Grading.Intake;
using Zhupi.Grading.Tallies;

namespace Zhupi.Grading.Reports;

/// <summary>Gathers a batch for its report without any storage. Add essays in the batch's order; they wait on disk.</summary>
/// <param name="model">The bundled one, unless another is given.</param>
internal sealed class GradedBatch(string name, string checker, CheckerModel? model = null) : IDisposable
{
    private readonly BatchTallies tallies = new(name);
    private readonly Spool essays = new();
    private readonly Screener screener = new((model ?? CheckerModel.Default).Folder);

    public List<Rejection> Rejected { get; } = [];

    public List<Warning> Warnings { get; } = [];

    private IEnumerable<GradedEssay> Essays => EssayKeys.AssignAll(essays.ReadAll().Select(line => StoredEssay.FromBytes(line)));

    private Screening Screening => field ??= Screen();

    public void Add(GradedEssay essay)
    {
        tallies.Add(essay);
        screener.Add(essay);
        essays.Append(StoredEssay.ToBytes(essay));
    }

    /// <summary>For when all have been added. Valid until this is disposed.</summary>
    public ReportSource ToSource(Language language) => new(name, checker, tallies.Groups)
    {
        Learners = tallies.Learners.Read().ToAsyncEnumerable(),
        Essays = Essays.Select(Screening.Apply).ToAsyncEnumerable(),
        Screenings = [(null, Screening)],
        Rejected = Rejected.ToAsyncEnumerable(),
        Warnings = Warnings.ToAsyncEnumerable(),
        Language = language,
    };

    public void Dispose()
    {
        tallies.Dispose();
        essays.Dispose();
        screener.Dispose();
    }

    private Screening Screen()
    {
        foreach (var essay in Essays)
        {
            screener.Judge(essay);
        }

        return screener.Finish();
    }
}
