using System.Text.Json.Nodes;
using Zhupi.Checking;
using Zhupi.Checking.Rules;
using Zhupi.Grading.Intake;
using Zhupi.Pipeline.Batches;
using Zhupi.Pipeline.Tests.Support;

namespace Zhupi.Pipeline.Tests.Batches;

public class CheckerSettingTests(Azurite azurite) : StorageTest(azurite)
{
    [Fact]
    public async Task Fast_and_script_hold_when_a_worker_with_other_defaults_reprocesses_the_batch()
    {
        var exam = Exam.Of([("S1", "我喜欢学习中文。")]);
        var worker = NewWorker(settings: Settings with { Defaults = new() });
        await DropAsync(exam, new() { ["Fast"] = "true", ["script"] = "traditional" });
        await worker.SweepAsync();
        await DrainAsync(worker);
        await worker.Service.ReprocessAsync(exam.Name, engine: null, CancellationToken.None);
        await DrainAsync(worker);

        var run = (await worker.Get<BatchTable>().FindAsync(exam.Name, CancellationToken.None))!.Published!;
        Assert.Equal(
            new CheckerOptions { Sensitivity = Sensitivity.Balanced, Fast = true, Script = ExpectedScript.Traditional },
            BatchSettings.FromMetadata(run.Settings, new()).ToCheckerOptions(SchoolRules.None));
        Assert.Equal(RunCause.Reprocess, run.Cause);
        Assert.Contains("歡", await StoredReportAsync(exam), StringComparison.Ordinal);
        Assert.DoesNotContain("歡", await exam.DirectReportAsync(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task The_tool_and_the_query_string_state_them_too()
    {
        using var tool = new Tool();
        tool.Environment.Clear();
        string[] storage = ["--storage", Azurite.ConnectionString];
        (await tool.RunAsync(["upload", Exam.Of(1).SaveIn(tool.Folder), "--fast", "--script", "simplified", .. storage])).Expect(0);
        await using var server = await Server.StartAsync(tool, storage);
        await server.UploadAsync(Exam.Of(1, "sent.csv"), "?fast&script=simplified");

        var batches = await Healthy.Get<BatchTable>().ListAsync(CancellationToken.None);
        Assert.Equal(
            [("true", "simplified"), ("true", "simplified")],
            batches.Select(batch => (batch.Latest.Settings["fast"], batch.Latest.Settings["script"])));
        var check = (await tool.RunAsync("check", "我喜欢你。", "--fast", "--script", "traditional", "--format", "json")).Expect(0);
        Assert.Contains("歡", (string?)JsonNode.Parse(check.Output)!["findings"]![0]!["suggestions"]![0], StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("fast", "true or false")]
    [InlineData("script", "traditional or simplified")]
    public void A_bad_value_is_told_what_would_do(string key, string hint) => Assert.Contains(
        hint,
        Assert.Throws<UnreadableBatchException>(() => BatchSettings.Parse(asked => asked == key ? ["maybe"] : [])).Message,
        StringComparison.Ordinal);
}
