using System.Runtime.InteropServices;
using System.Text.Json.Nodes;
using Zhupi.Checking;
using Zhupi.Pipeline.Rules;
using Zhupi.Pipeline.Tests.Support;

namespace Zhupi.Pipeline.Tests.Commands;

public sealed class CommandTests : IDisposable
{
    private readonly Tool tool = new();

    [Fact]
    public async Task A_batch_is_graded_kept_reported_reprocessed_replaced_and_deleted()
    {
        var (exam, rules) = (Exam.Of(6), new RuleFile("rules.yaml", "allow: [我門]"));
        File.WriteAllText(Path.Combine(tool.Folder, rules.Name), rules.Yaml);
        string[] settings = ["--sensitivity", "thorough", "--rules", rules.Name];

        var graded = (await tool.RunAsync(["grade", exam.SaveIn(tool.Folder), .. settings])).Expect(1);
        Assert.Matches(@"A2 \* +2 ", graded.Output);
        Assert.Contains("Rejected: exam.csv, row 8: ", graded.Error, StringComparison.Ordinal);
        var expected = await exam.DirectReportAsync(Sensitivity.Thorough, Exam.RulesOf(rules));
        Assert.Equal(expected, tool.ReportIn("exam-report"));

        var direct = (await tool.RunAsync(["grade", "exam.csv", "--direct", "--out", "direct", .. settings])).Expect(1);
        Assert.Equal((graded.Output, expected), (direct.Output, tool.ReportIn("direct")));

        Assert.Matches("Changed +nothing", (await tool.RunAsync("reprocess", "exam")).Expect(0).Output);
        Assert.Equal(graded.Output, (await tool.RunAsync("report", "exam", "--out", "again")).Expect(0).Output);
        Assert.Equal(expected, tool.ReportIn("again"));

        var learner = (await tool.RunAsync("report", "--learner", "S0", "--out", "learner")).Expect(0);
        Assert.StartsWith("S0 (", learner.Output, StringComparison.Ordinal);
        Assert.Equal(2, File.ReadAllLines(Path.Combine(tool.Folder, "learner", "essays.jsonl")).Length);

        Assert.Contains("replaces", (await tool.RunAsync("upload", "exam.csv")).Expect(0).Error, StringComparison.Ordinal);
        var status = JsonNode.Parse((await tool.RunAsync("status", "exam", "--json")).Expect(0).Output)!;
        Assert.Equal(("queued", 6), ((string?)status["state"], (int?)status["report"]!["essays"]));

        Assert.True(IsOnDisk("我很高心"));
        (await tool.RunAsync("delete", "exam")).Expect(0);
        Assert.False(IsOnDisk("我很高心"));
        Assert.Equal("zhupi: There is no batch named \"exam\".\n", (await tool.RunAsync("status", "exam")).Expect(2).Error);
    }

    [Fact]
    public async Task A_dry_run_lists_who_wrote_what_and_leaves_nothing_behind()
    {
        File.WriteAllText(Path.Combine(tool.Folder, "form.csv"), "姓名,學號,我的家\n王小明,007,我家有五口人，我們住在台北。\n李大華,008,\n");
        File.WriteAllText(Path.Combine(tool.Folder, "春天_Lena Voss.txt"), "春天來了。");

        var listed = await tool.RunAsync("grade", "form.csv", "春天_Lena Voss.txt", "--dry-run", "--level", "HSK 3", "--l1", "de");

        Assert.Matches("007 +王小明 +B1 +German +我的家 +14 +column “學號” +form.csv, row 2, column “我的家”", listed.Expect(1).Output);
        Assert.Matches("2 essays by 2 learners would be graded", listed.Output);
        Assert.Matches("Warning: form.csv, row 1: .*\nRejected: form.csv, row 3: ", listed.Error);
        Assert.Equal(2, Directory.GetFileSystemEntries(tool.Folder).Length);
    }

    [Fact]
    public async Task The_terminal_follows_the_chosen_language()
    {
        var graded = await tool.RunAsync("grade", Exam.Of(2).SaveIn(tool.Folder), "--direct", "--class", "甲班", "--lang", "zh-Hant");
        var refused = await tool.RunAsync("grade", "missing.csv", "--lang", "zh-Hans");

        Assert.Matches(@"(?s)等級 +篇數.*班級 +篇數.*甲班 \* +2 ", graded.Expect(1).Output);
        Assert.DoesNotMatch("[A-Za-z]{3}", graded.Output);
        Assert.StartsWith("未批改：exam.csv 第 4 列：作文裡沒有漢字。", graded.Error, StringComparison.Ordinal);
        Assert.Equal("zhupi: 找不到文件或文件夹 missing.csv。\n", refused.Expect(2).Error);
    }

    [Fact]
    public async Task The_school_s_rules_are_checked_stored_and_shown()
    {
        File.WriteAllText(Path.Combine(tool.Folder, "good.yaml"), "allow: [高心]\n");
        File.WriteAllText(Path.Combine(tool.Folder, "bad.yaml"), "allow: [高心\n");

        (await tool.RunAsync("rules", "good.yaml")).Expect(0);
        Assert.StartsWith("zhupi: bad.yaml, line", (await tool.RunAsync("rules", "bad.yaml")).Expect(2).Error, StringComparison.Ordinal);
        Assert.Equal("allow: [高心]\n", (await tool.RunAsync("rules")).Expect(0).Output);
    }

    [Fact]
    public async Task Without_Node_grade_says_so_in_one_line_and_works_as_direct()
    {
        tool.Environment.Add(("PATH", tool.Folder));
        var exam = Exam.Of([("S1", "我很高心。")]);

        var graded = (await tool.RunAsync("grade", exam.SaveIn(tool.Folder))).Expect(0);

        Assert.StartsWith("Node.js was not found, so nothing will be stored", graded.Error, StringComparison.Ordinal);
        Assert.Equal(await exam.DirectReportAsync(), tool.ReportIn("exam-report"));
        Assert.False(Directory.Exists(tool.DataFolder));
        Assert.Contains("needs Node.js", (await tool.RunAsync("status")).Expect(2).Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("grade missing.csv", "missing.csv")]
    [InlineData("grade numbers.csv", "numbers.csv")]
    [InlineData("grade english.csv --direct", "No essay")]
    [InlineData("grade english.csv --sensitivity keen", "careful, balanced, thorough")]
    [InlineData("grade english.csv --level Z9", "not a level")]
    [InlineData("grade numbers.csv --dry-run", "No column of essays")]
    [InlineData("grade english.csv --dierct", "no option --dierct")]
    [InlineData("grade english.csv --batch ../up", "name")]
    [InlineData("grade english.csv --model nowhere", "nowhere")]
    [InlineData("grade english.csv --out numbers.csv", "--out")]
    [InlineData("status --storage secret", "--storage takes")]
    [InlineData("serve --port 70000", "--port")]
    [InlineData("mark", "mark")]
    public async Task What_cannot_be_done_is_told_plainly_with_status_2_and_nothing_is_stored(string commandLine, string cause)
    {
        File.WriteAllText(Path.Combine(tool.Folder, "numbers.csv"), "a,b\n1,2\n");
        Exam.Of([("S1", "No Chinese.")], "english.csv").SaveIn(tool.Folder);

        var outcome = (await tool.RunAsync(commandLine.Split(' '))).Expect(2);

        var lastLine = outcome.Error.TrimEnd().Split('\n')[^1];
        Assert.StartsWith("zhupi: ", lastLine, StringComparison.Ordinal);
        Assert.Contains(cause, lastLine, StringComparison.Ordinal);
        Assert.Equal(("", false), (outcome.Output, Directory.Exists(tool.DataFolder)));
    }

    [Fact]
    public async Task The_packed_tool_grades_the_sample_from_outside_the_checkout()
    {
        var (feed, installed) = (Path.Combine(tool.Folder, "feed"), Path.Combine(tool.Folder, "installed"));
        await Checkout.ShipAsync("pack", "cli", feed);
        string[] install = ["tool", "install", "zhupi", "--tool-path", installed, "--source", feed];
        (await ChildProcess.RunAsync(ChildProcess.Dotnet, install, tool.Folder)).Expect(0);

        string[] grade = ["grade", Checkout.Sample, "--out", Path.Combine(tool.Folder, "out"), "--data", tool.DataFolder];
        var dotnetRoot = Path.GetFullPath(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "../../.."));
        (await ChildProcess.RunAsync(Path.Combine(installed, "zhupi"), grade, Path.GetPathRoot(installed)!, ("DOTNET_ROOT", dotnetRoot)))
            .Expect(0);

        Assert.Equal(await new Exam("exam.csv", File.ReadAllText(Checkout.Sample)).DirectReportAsync(fast: false), tool.ReportIn("out"));
    }

    public void Dispose() => tool.Dispose();

    private bool IsOnDisk(string text) => Directory.EnumerateFiles(tool.DataFolder, "*", SearchOption.AllDirectories)
        .Any(file => File.ReadAllText(file).Contains(text, StringComparison.Ordinal));
}
