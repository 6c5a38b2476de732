using Zhupi.Checking;
using Zhupi.Pipeline.Rules;
using Zhupi.Pipeline.Tests.Support;

namespace Zhupi.Pipeline.Tests.Faults;

/// <summary>During a deployment, or a change of the rules, one run never mixes two checkers.</summary>
public class TwoVersionsTests(Azurite azurite) : StorageTest(azurite)
{
    private readonly Exam exam = Exam.Of(6);

    [Fact]
    public async Task A_new_worker_passes_on_the_messages_of_a_run_whose_old_workers_are_alive()
    {
        List<string> written = [];
        var deployed = NewWorker(
            new((call, send) =>
            {
                written.AddRange(Interception.IsWrite(call) ? [call.Request.Uri.Path] : []);
                return send();
            }),
            Settings with { ModelFolder = OtherModel.Folder, StallAfter = TimeSpan.FromMinutes(5) });
        var checks = await FanOutAsync(exam);

        await deployed.HandleAsync(checks);

        Assert.Equal(checks.Count, written.Count);
        Assert.All(written, path => Assert.EndsWith("/check/messages", path, StringComparison.Ordinal));
        await Healthy.HandleAsync(checks);
        await DrainAsync();
        await AssertGradedOnceAsync(exam);
    }

    [Fact]
    public async Task Once_the_old_workers_have_gone_a_new_one_grades_the_whole_batch_afresh()
    {
        var deployed = NewWorker(settings: Settings with { ModelFolder = OtherModel.Folder });
        var checks = await FanOutAsync(exam);
        var firstRun = (await Healthy.StatusAsync(exam)).Run;
        await Healthy.HandleAsync(checks[0]);

        await deployed.HandleAsync(checks[1..]);
        await DrainAsync(deployed);

        Assert.NotEqual(firstRun, (await Healthy.StatusAsync(exam)).Run);
        await AssertGradedOnceAsync(exam, await exam.DirectReportAsync(model: CheckerModel.Open(OtherModel.Folder)));
    }

    [Fact]
    public async Task An_upload_from_a_tool_of_another_version_is_graded_by_the_checker_of_the_app()
    {
        await NewWorker(settings: Settings with { ModelFolder = OtherModel.Folder }).UploadAsync(exam);
        await DrainAsync();
        await AssertGradedOnceAsync(exam);
    }

    [Fact]
    public async Task Of_two_versions_that_claim_a_run_at_once_only_one_splits_it()
    {
        await Healthy.UploadAsync(exam);
        var split = Assert.Single(await ReceiveAsync());
        var deployed = NewWorker(
            Interception.Before(call => Interception.IsWriteTo(call, "/batches"), () => Healthy.HandleAsync(split)),
            Settings with { ModelFolder = OtherModel.Folder, ChunkCharacters = 1 });

        await deployed.HandleAsync(split);
        await DrainAsync();
        await AssertGradedOnceAsync(exam);
    }

    [Fact]
    public async Task Rules_that_change_in_mid_run_do_not_reach_it()
    {
        var before = new RuleFile("school.yaml", "allow: [高心]");
        await Healthy.Get<RuleStore>().WriteSchoolAsync(before, CancellationToken.None);
        var checks = await FanOutAsync(exam);
        await Healthy.HandleAsync(checks[0]);

        await Healthy.Get<RuleStore>().WriteSchoolAsync(new RuleFile("school.yaml", "allow: [我門]"), CancellationToken.None);
        await NewWorker().HandleAsync(checks[1..]);
        await DrainAsync();

        await AssertGradedOnceAsync(exam, await exam.DirectReportAsync(rules: Exam.RulesOf(before)));
    }
}
