using Zhupi.Checking;
using Zhupi.Grading.Intake;
using Zhupi.Pipeline.Batches;
using Zhupi.Pipeline.Rules;
using Zhupi.Pipeline.Tests.Support;
using Zhupi.Pipeline.Upkeep;

namespace Zhupi.Pipeline.Tests.Upkeep;

public class RegradingTests(Azurite azurite) : StorageTest(azurite)
{
    private static readonly RuleFile School = new("school.yaml", "allow: [高心]");

    private readonly Exam spring = Exam.Of(4, "spring.csv");
    private readonly Exam autumn = Exam.Of(4, "autumn.csv", seed: 2);

    [Fact]
    public async Task Batches_of_the_current_checker_are_left_alone()
    {
        await Healthy.UploadAsync(spring, rules: School);
        await GradeAsync(autumn);
        await NightAsync(Healthy);
        Assert.Empty(await ReceiveAsync());
    }

    [Fact]
    public async Task New_rules_regrade_every_batch_one_after_another_and_the_status_says_what_changed()
    {
        await GradeAsync(spring);
        await GradeAsync(autumn);
        var before = (await Healthy.StatusAsync(spring)).Report!;
        await Healthy.Get<RuleStore>().WriteSchoolAsync(School, CancellationToken.None);

        await NightAsync(Healthy);

        var statuses = await Healthy.Service.ListAsync(CancellationToken.None);
        Assert.Equal([("done", true), ("queued", false)], statuses.Select(status => (status.State, status.RegradeDue)).Order());
        Assert.Equal(await spring.DirectReportAsync(), await StoredReportAsync(spring));

        await DrainAsync();
        await AssertGradedOnceAsync(spring, await spring.DirectReportAsync(rules: Exam.RulesOf(School)));
        await AssertGradedOnceAsync(autumn, await autumn.DirectReportAsync(rules: Exam.RulesOf(School)));
        var after = await Healthy.StatusAsync(spring);
        Assert.Equal(["rules"], after.Report!.Change!.Changed);
        Assert.Equal(
            ("schedule", before.Checker, before.Errors),
            (after.Reason, after.Report.Change.PreviousChecker, after.Report.Change.PreviousErrors));
        Assert.True(after.Report.Errors < before.Errors);
    }

    [Fact]
    public async Task A_new_model_regrades_a_batch_with_the_settings_and_rules_that_it_had()
    {
        var first = NewWorker(settings: Settings with { Defaults = Settings.Defaults with { Sensitivity = Sensitivity.Thorough } });
        await first.UploadAsync(spring, rules: School);
        await DrainAsync(first);

        var deployed = NewWorker(settings: Settings with
        {
            ModelFolder = OtherModel.Folder,
            Defaults = new() { Sensitivity = Sensitivity.Careful, Fast = false, Intake = IntakeSettings.Parse("big5", ["text=other"]) },
        });
        await NightAsync(deployed);
        await DrainAsync(deployed);

        var expected = await spring.DirectReportAsync(Sensitivity.Thorough, Exam.RulesOf(School), CheckerModel.Open(OtherModel.Folder));
        await AssertGradedOnceAsync(spring, expected);
        var run = (await Healthy.Get<BatchTable>().FindAsync(spring.Name, CancellationToken.None))!.Published!;
        Assert.Equal(["model"], run.Change!.Changed);
        Assert.Equal(("thorough", "true"), (run.Settings[BatchSettings.SensitivityKey], run.Settings[BatchSettings.FastKey]));
    }

    [Fact]
    public async Task An_upload_goes_before_a_regrade_which_keeps_few_messages_in_the_queue()
    {
        var large = Exam.Of(24, "large.csv");
        await GradeAsync(large);
        await Healthy.Get<RuleStore>().WriteSchoolAsync(School, CancellationToken.None);
        await Healthy.UploadAsync(autumn);

        await NightAsync(Healthy);
        await DrainAsync();
        Assert.Equal(("done", true), ((await Healthy.StatusAsync(autumn)).State, (await Healthy.StatusAsync(large)).RegradeDue));

        await Healthy.SweepAsync();
        List<int> depths = [];
        while (await ReceiveAsync() is [_, ..] deliveries)
        {
            depths.Add(deliveries.Count);
            await Healthy.HandleAsync(deliveries);
        }

        Assert.Equal(4, depths.Max());
        Assert.True((await Healthy.StatusAsync(large)).Progress.Chunks > 8);
        await AssertGradedOnceAsync(large, await large.DirectReportAsync(rules: Exam.RulesOf(School)));
    }

    [Fact]
    public async Task A_batch_whose_file_has_been_removed_keeps_its_report()
    {
        await GradeAsync(spring);
        await Healthy.Get<UploadStore>().DeleteAsync(spring.Name, CancellationToken.None);
        await Healthy.Get<RuleStore>().WriteSchoolAsync(School, CancellationToken.None);

        await NightAsync(Healthy);
        await Assert.ThrowsAsync<NotReadyException>(() => Healthy.Service.ReprocessAsync(spring.Name, null, CancellationToken.None));

        Assert.False((await Healthy.StatusAsync(spring)).RegradeDue);
        await AssertGradedOnceAsync(spring);
    }

    [Fact]
    public async Task Rules_with_a_mistake_regrade_nothing_and_the_batches_that_they_failed_recover_once_they_are_mended()
    {
        await GradeAsync(spring);
        await Healthy.Get<RuleStore>().WriteSchoolAsync(new RuleFile("school.yaml", "allow: [高心"), CancellationToken.None);
        await NightAsync(Healthy);
        await GradeAsync(autumn);

        await AssertGradedOnceAsync(spring);
        Assert.StartsWith("rules/school.yaml, line", (await Healthy.StatusAsync(autumn)).Cause, StringComparison.Ordinal);

        await Healthy.Get<RuleStore>().WriteSchoolAsync(null, CancellationToken.None);
        await NightAsync(Healthy);
        await DrainAsync();
        await AssertGradedOnceAsync(autumn);
    }

    private static Task NightAsync(Worker worker) => worker.Get<Regrading>().OnScheduleAsync(CancellationToken.None);
}
