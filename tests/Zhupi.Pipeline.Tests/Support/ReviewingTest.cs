using System.Text.RegularExpressions;
using Zhupi.Checking;
using Zhupi.Grading.Essays;
using Zhupi.Grading.Reports;
using Zhupi.Grading.Reviews;
using Zhupi.Pipeline.Management;
using Zhupi.Pipeline.Reviews;
using Zhupi.Pipeline.Statistics;

namespace Zhupi.Pipeline.Tests.Support;

/// <summary>A test with a teacher in it.</summary>
public abstract partial class ReviewingTest(Azurite azurite) : StorageTest(azurite)
{
    /// <summary>Every batch is taken for one that is too large to recount.</summary>
    internal static PipelineSettings AsIfLarge { get; } = Settings with { MostEssaysRecountedWhole = 0 };

    /// <summary>Rejects the checker's first mark, keeps the others, and marks the essay's last character.</summary>
    internal static ReviewForm FormFor(GradedEssay graded, string comment = "繼續加油") => new(
        [
            .. graded.Findings.Skip(1).Select(found => new MarkForm(found.Offset, found.Length, found.Type.ToId(), found.Suggestions)),
            new(graded.Essay.Text.Length - 1, 1, "selection", ["！"], Note: "語氣"),
        ],
        comment,
        "B+");

    internal static Task<SavedReview> ReviewAsync(
        Worker worker, Exam exam, GradedEssay graded, string comment = "繼續加油", Precondition? precondition = null) =>
        worker.Get<ReviewService>().SaveAsync(exam.Name, graded.Key, FormFor(graded, comment), precondition ?? Precondition.None, default);

    internal async Task<List<GradedEssay>> EssaysAsync(Exam exam)
    {
        using var report = await Healthy.Get<StoredReports>().OpenAsync(exam.Name, null, default, CancellationToken.None);
        return await report.Source.Essays.ToListAsync();
    }

    /// <summary>The report is, to the byte, what --direct makes of the exam with the stored reviews in place of its findings.</summary>
    /// <param name="large">A reader that does not recount the batch whole. It may quote fewer examples, and nothing else.</param>
    internal async Task AssertExactAsync(Exam exam, int reviews, Worker? large = null)
    {
        var saved = (await Healthy.Get<ReviewStore>().ReadAllAsync(exam.Name, default)).ToDictionary(review => review.Version.Key);
        using var direct = await exam.GradeDirectAsync();
        var source = direct.ToSource(default);
        using var expected = new GradedBatch(exam.Name, source.Checker);
        expected.Rejected.AddRange(direct.Rejected);
        expected.Warnings.AddRange(direct.Warnings);
        await foreach (var graded in source.Essays)
        {
            expected.Add(saved.TryGetValue(graded.Key, out var review) ? graded.With(review.Review) : graded);
        }

        string Compared(string report) => large is null ? report : Examples().Replace(report, "");
        Assert.Equal(reviews, saved.Count);
        Assert.Equal(Compared(await Exam.TextOfAsync(expected.ToSource(default))), Compared(await StoredReportAsync(exam, large)));
    }

    [GeneratedRegex(@"""examples"":\[[^\]]*\]")]
    private static partial Regex Examples();
}
