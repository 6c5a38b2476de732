using Zhupi.Checking;
using Zhupi.Grading.Intake;
using Zhupi.Grading.Reports;
using Zhupi.Grading.Reports.Handback;

namespace Zhupi.Grading.Tests.Intake;

public sealed class LookAlikeTests : IDisposable
{
    private readonly string folder = Directory.CreateTempSubdirectory().FullName;

    public void Dispose() => Directory.Delete(folder, recursive: true);

    [Fact]
    public void A_report_among_the_essays_is_not_read_and_hides_none()
    {
        var inner = Directory.CreateDirectory(Path.Combine(folder, "B1")).FullName;
        File.WriteAllText(Path.Combine(inner, "S01.txt"), "我喜歡學中文。");
        File.WriteAllText(Path.Combine(inner, "report.json"), "{}");
        File.WriteAllText(Path.Combine(inner, "essays.jsonl"), """{"text": "我喜歡學中文。"}""");
        using var file = BatchFile.Open([folder], CheckerModel.Default);

        var essay = Assert.Single(BatchReader.Read(file.Content, file.FileName, Batch.Context()).OfType<Essay>());

        Assert.EndsWith("S01.txt", essay.Source);
    }

    [Fact]
    public async Task The_files_that_were_handed_back_are_not_read_as_essays()
    {
        using var graded = new GradedBatch("spring", "checker-1");
        graded.Add(Made.Essay(Made.EveryType));
        var (source, report) = (graded.ToSource(default), Path.Combine(folder, "report"));
        await ReportFormat.WriteAllAsync(source, report, CancellationToken.None);
        await LearnerFiles.WriteFolderAsync(source, Path.Combine(report, "handback"), CancellationToken.None);
        await LearnerFiles.WriteFolderAsync(source, Path.Combine(folder, "handback"), CancellationToken.None);
        using var file = BatchFile.Open([folder], CheckerModel.Default);

        var essay = Assert.Single(BatchReader.Read(file.Content, file.FileName, Batch.Context()).OfType<Essay>());

        Assert.DoesNotContain("report/", essay.Source, StringComparison.Ordinal);
    }

    [Fact]
    public void A_short_first_word_is_no_language_code() =>
        Assert.Equal("El Salvador", Batch.Context().Languages.Read("El Salvador"));
}
