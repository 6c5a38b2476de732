using Zhupi.Grading.Tests.Reports;
using Zhupi.Pipeline.Tests.Support;

namespace Zhupi.Pipeline.Tests.Commands;

public sealed class HandbackCommandTests : IDisposable
{
    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    [Fact]
    public async Task Grade_and_report_write_a_Word_file_for_each_learner()
    {
        var exam = Exam.Of([("S/1", "我很高心。"), ("S2", "他買了一本書。")]).SaveIn(tool.Folder);

        var stored = await tool.RunAsync("grade", exam, "--out", "stored", "--handback", "answers");
        (await tool.RunAsync("grade", exam, "--out", "direct", "--handback", "answers", "--direct")).Expect(0);
        (await tool.RunAsync("report", "--learner", "S/1", "--out", "hints", "--handback", "hints", "--lang", "zh-Hant")).Expect(0);

        Assert.Contains(Path.Combine("stored", "handback"), stored.Expect(0).Error, StringComparison.Ordinal);
        Assert.Equal([("S%2F1.docx", "我很高興。"), ("S2.docx", "他買了一本書。")], FilesIn("stored").Select(file => (file.Name, file.Word.Accepted)));
        Assert.Equal(FilesIn("stored").Select(file => $"{file.Word.Document}"), FilesIn("direct").Select(file => $"{file.Word.Document}"));
        Assert.Equal(["錯別字"], Assert.Single(FilesIn("hints")).Word.Comments);
        Assert.Contains("--out", (await tool.RunAsync("report", "--handback", "hints")).Expect(2).Error, StringComparison.Ordinal);
    }

    private IEnumerable<(string Name, WordFile Word)> FilesIn(string folder) =>
        Directory.GetFiles(Path.Combine(tool.Folder, folder, "handback")).Order(StringComparer.Ordinal)
            .Select(path => (Path.GetFileName(path), new WordFile(File.ReadAllBytes(path))));
}
