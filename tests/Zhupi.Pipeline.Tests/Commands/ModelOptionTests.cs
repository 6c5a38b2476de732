using Zhupi.Pipeline.Tests.Support;

namespace Zhupi.Pipeline.Tests.Commands;

public sealed class ModelOptionTests : IDisposable
{
    private readonly Tool tool = new();

    [Fact]
    public async Task Headers_encodings_and_rules_are_read_with_the_named_model_and_need_no_other()
    {
        var program = CopyToolWithoutItsModel();
        byte[] big5 = [0xA7, 0x40, 0xA4, 0xE5, 0x0A, 0xA7, 0xDA, 0xAB, 0xDC, 0xB0, 0xAA, 0xA4, 0xDF, 0xA1, 0x43];
        File.WriteAllBytes(Path.Combine(tool.Folder, "exam.csv"), big5);
        File.WriteAllText(Path.Combine(tool.Folder, "rules.yaml"), "allow: [高心]");
        string[] grade = [program, "grade", "exam.csv", "--direct", "--fast", "--rules", "rules.yaml"];

        (await ChildProcess.RunAsync(ChildProcess.Dotnet, grade, tool.Folder)).Expect(2);
        (await ChildProcess.RunAsync(ChildProcess.Dotnet, [.. grade, "--model", OtherModel.Folder], tool.Folder)).Expect(0);

        Assert.Contains("\"text\":\"我很高心。\",\"findings\":[]", tool.ReportIn("exam-report"), StringComparison.Ordinal);
    }

    public void Dispose() => tool.Dispose();

    private string CopyToolWithoutItsModel()
    {
        foreach (var folder in new[] { "", "jieba" })
        {
            var target = Directory.CreateDirectory(Path.Combine(tool.Folder, "program", folder)).FullName;
            foreach (var file in Directory.GetFiles(Path.Combine(AppContext.BaseDirectory, folder)))
            {
                File.Copy(file, Path.Combine(target, Path.GetFileName(file)));
            }
        }

        return Path.Combine(tool.Folder, "program", "zhupi.dll");
    }
}
