using Azure.Storage.Queues;
using Zhupi.Pipeline.Runs;
using Zhupi.Pipeline.Tests.Support;

namespace Zhupi.Pipeline.Tests.Hosts;

/// <summary>Real processes and real triggers on one storage.</summary>
public sealed class ServerFaultTests(Azurite azurite) : StorageTest(azurite), IDisposable
{
    private readonly Tool tool = new() { Environment = { (Names.Settings.ChunkCharacters, "30") } };

    [Fact]
    public async Task Of_two_servers_one_is_killed_in_mid_batch_and_the_other_finishes_it()
    {
        var exam = Exam.Of(140);
        var servers = await Task.WhenAll(ServeAsync(), ServeAsync());
        await using var victim = servers[0];
        await using var survivor = servers[1];
        var url = await victim.UploadAsync(exam);
        await Eventually.TrueAsync(async () => (await Healthy.StatusAsync(exam)).Progress.ChunksDone >= 10);

        await victim.Process.KillAsync();

        Assert.Equal("checking", (await Healthy.StatusAsync(exam)).State);
        await survivor.WaitAsync(url);
        await AssertGradedOnceAsync(exam);
    }

    [Fact]
    public async Task The_blob_trigger_grades_an_upload_and_messages_that_cannot_succeed_fail_visibly()
    {
        // With no sweep but the one at the start, only the trigger can find the blob.
        tool.Environment.Add((Names.Settings.SweepSchedule, "0 0 0 29 2 *"));
        var doomed = Exam.Of(2, "doomed.csv");
        var check = (await FanOutAsync(doomed))[0];
        await Storage.Blobs.GetBlobContainerClient(Names.Containers.Runs).GetBlobClient($"{Work.Parse(check.Text).Run}/chunks/000000.json")
            .UploadAsync(BinaryData.FromString("damaged"), overwrite: true);
        await using var server = await ServeAsync();

        var exam = Exam.Of(4, "2026/春季 100%.csv");
        await DropAsync(exam);
        await new QueueClient(Azurite.ConnectionString, Names.Queues.Check).SendMessageAsync("This is not base64!");

        await Eventually.TrueAsync(async () => (await Healthy.Service.ListAsync(default)).Any(status => status is { State: "done" }));
        await AssertGradedOnceAsync(exam);
        await Eventually.TrueAsync(() => Task.FromResult(server.Process.Error.Contains("'check-poison'", StringComparison.Ordinal)));
        Assert.Contains(
            "A stored chunk is damaged", (string?)(await server.WaitAsync("/api/batches/doomed"))["cause"], StringComparison.Ordinal);
        var poison = new QueueClient(Azurite.ConnectionString, Names.Queues.Check + Names.Queues.Poison);
        await Eventually.TrueAsync(async () => (await poison.GetPropertiesAsync()).Value.ApproximateMessagesCount == 1);

        (await server.Http.PostAsync("/api/batches/doomed/reprocess", null)).EnsureSuccessStatusCode();
        await server.WaitAsync("/api/batches/doomed");
        await AssertGradedOnceAsync(doomed);
        Assert.DoesNotContain("高心", (await server.Process.TerminateAsync()).Expect(0).Error, StringComparison.Ordinal);
    }

    [Fact]
    public async Task The_timer_regrades_with_the_server_s_model_and_a_tool_beside_it_grades_with_the_one_that_it_is_told_to()
    {
        var (old, remote, own) = (Exam.Of(2, "old.csv"), Exam.Of(2, "remote.csv"), Exam.Of(6, "own.csv"));
        await GradeAsync(old);
        tool.Environment.Add((Names.Settings.ReprocessSchedule, "*/2 * * * * *"));
        await using (var nightly = await ServeAsync("--model", OtherModel.Folder))
        {
            await Eventually.TrueAsync(async () => (await Healthy.StatusAsync(old)).Report!.Change is { Changed: ["model"] });
        }

        tool.Environment.RemoveAt(tool.Environment.Count - 1);
        await using var server = await ServeAsync("--model", OtherModel.Folder);
        (await tool.RunAsync("grade", remote.SaveIn(tool.Folder), "--remote", "--storage", Azurite.ConnectionString)).Expect(1);
        Assert.Contains("-other-", (await Healthy.StatusAsync(remote)).Checker, StringComparison.Ordinal);

        (await tool.RunAsync("grade", own.SaveIn(tool.Folder), "--storage", Azurite.ConnectionString)).Expect(1);
        Assert.Equal(await own.DirectReportAsync(), tool.ReportIn("own-report"));
    }

    public void Dispose() => tool.Dispose();

    private Task<Server> ServeAsync(params string[] options) =>
        Server.StartAsync(tool, ["--storage", Azurite.ConnectionString, .. options]);
}
