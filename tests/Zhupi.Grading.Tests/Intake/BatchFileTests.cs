using Zhupi.Checking;
using Zhupi.Grading.Intake;

namespace Zhupi.Grading.Tests.Intake;

public sealed class BatchFileTests : IDisposable
{
    private readonly string root = Directory.CreateTempSubdirectory().FullName;

    public void Dispose() => Directory.Delete(root, recursive: true);

    [Fact]
    public void One_file_is_uploaded_as_it_is()
    {
        using var file = BatchFile.Open([Write("spring.2026.csv", "text\n一")], CheckerModel.Default);

        Assert.Equal(("spring.2026", "spring.2026.csv"), (file.BatchName, file.FileName));
        Assert.Equal(Batch.Bytes("text\n一"), file.Content.BytesAt(0, 100));
    }

    [Fact]
    public void Several_paths_are_read_in_their_order_and_each_once()
    {
        string[] paths = [Write("2026/exam.csv", "text\n一"), Write("2025/exam.csv", "text\n二"), Path.Combine(root, "2026")];

        Assert.Equal(["2026/exam.csv", "2025/exam.csv"], Read(paths).Select(essay => essay.Source));
    }

    [Fact]
    public void Files_named_one_by_one_keep_the_level_of_their_folder() =>
        Assert.Equal(["B1", "B1"], Read(Write("B1/S01.txt", "一"), Write("B1/S02.txt", "二")).Select(essay => essay.Level));

    [Fact]
    public void A_folders_bytes_depend_only_on_its_essays()
    {
        var essay = Write("class/王.txt", "一");
        using var before = BatchFile.Open([Path.Combine(root, "class")], CheckerModel.Default);
        File.SetLastWriteTime(essay, new DateTime(2020, 1, 1));
        Write("class/.DS_Store", "x");
        Write("class/class-report/report.json", "{}");
        Write("class/class-report/essays.jsonl", """{"text": "一"}""");
        using var after = BatchFile.Open([Path.Combine(root, "class") + Path.DirectorySeparatorChar], CheckerModel.Default);

        Assert.Equal(("class", "class.zip"), (after.BatchName, after.FileName));
        Assert.Equal(before.Content.BytesAt(0, 1000), after.Content.BytesAt(0, 1000));
    }

    [Fact]
    public void A_missing_path_or_an_empty_folder_is_refused()
    {
        Assert.Matches("no file or folder", Assert.Throws<UnreadableBatchException>(() => Read(Path.Combine(root, "x.csv"))).Message);
        Assert.Matches("no files", Assert.Throws<UnreadableBatchException>(() => Read(root)).Message);
    }

    private static List<Essay> Read(params string[] paths)
    {
        using var file = BatchFile.Open(paths, CheckerModel.Default);
        return Batch.Read(file.FileName, file.Content).Clean;
    }

    private string Write(string name, string content)
    {
        var path = Path.Combine(root, name);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllText(path, content);
        return path;
    }
}
