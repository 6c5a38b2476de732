using System.Collections.Concurrent;
using Azure;
using Azure.Data.Tables;
using Zhupi.Pipeline.Batches;
using Zhupi.Pipeline.Statistics;
using Zhupi.Pipeline.Storage;
using Zhupi.Pipeline.Tests.Support;

namespace Zhupi.Pipeline.Tests.Storage;

public class StatisticsTests(Azurite azurite) : StorageTest(azurite)
{
    [Fact]
    public async Task Reports_over_all_batches_add_up_the_published_runs_and_read_no_essay()
    {
        await GradeAsync(Exam.Of(4, "a.csv"));
        await GradeAsync(Exam.Of(7, "b.csv"));
        await Healthy.HandleAsync(await FanOutAsync(Exam.Of(5, "unfinished.csv")));
        ConcurrentBag<string> calls = [];
        var reports = NewWorker(new((call, send) =>
        {
            calls.Add(Interception.PathOf(call));
            return send();
        })).Get<StoredReports>();

        var groups = await reports.GroupsAsync(batch: null, CancellationToken.None);
        var (learner, _) = await reports.LearnerAsync("S1", batch: null, CancellationToken.None);

        Assert.Equal((11, 3, 5), (groups.Totals.Essays, groups.Levels["A2"].Essays, groups.L1s["Japanese"].Essays));
        Assert.Equal([("a", 1L), ("b", 2L)], learner.Batches.Select(batch => (batch.Batch, batch.Tally.Essays)));
        Assert.All(calls, call => Assert.Matches(
            @"/batches\(|/statistics\(.*(PartitionKey eq '[^']+\.groups'|RowKey='learner-)|/reviews\?.*comp=list", call));
        await Assert.ThrowsAsync<NotFoundException>(() => reports.LearnerAsync("S4", "a", CancellationToken.None));
        await Assert.ThrowsAsync<NotFoundException>(() => reports.GroupsAsync("c", CancellationToken.None));
        await Assert.ThrowsAsync<NotReadyException>(() => reports.GroupsAsync("unfinished", CancellationToken.None));
    }

    [Fact]
    public async Task Classes_have_rows_as_levels_do_and_names_and_settings_hold_when_a_batch_is_reprocessed()
    {
        var exam = new Exam("noted.csv", "學號,姓名,班級,分數,作文\nS1,王小明,甲班,85,我很高心。\nS2,李大華,,,我很好。\n");
        await GradeAsync(exam);
        await AssertGradedOnceAsync(exam);
        await GradeAsync(Exam.Of(3, "plain.csv"));
        await DropAsync(exam, new() { ["class"] = Uri.EscapeDataString("乙班"), ["Level"] = "B1" });
        await Healthy.SweepAsync();
        await DrainAsync();
        await Healthy.Service.ReprocessAsync(exam.Name, engine: null, CancellationToken.None);
        await DrainAsync();

        var (history, groups) = await Healthy.Get<StoredReports>().LearnerAsync("S2", batch: null, CancellationToken.None);

        Assert.Equal([("unknown", 3L), ("乙班", 1L), ("甲班", 1L)], groups.Classes.Select(group => (group.Key, group.Value.Essays)));
        Assert.Equal(2, (await EverythingStoredAsync()).Count(name => name.Contains(".groups/class-", StringComparison.Ordinal)));
        Assert.Equal(new(null, "B1", "unknown", "乙班", "李大華"), history.Batches.Single(batch => batch.Batch == "noted").Tally.Latest);
    }

    [Fact]
    public async Task More_learners_than_a_transaction_holds_are_stored_and_deleted()
    {
        var exam = Exam.Of(Enumerable.Range(0, 205).Select(index => ($"S{index}", "我很高心。")));
        var worker = NewWorker(settings: Settings with { ChunkCharacters = 600 });
        await worker.UploadAsync(exam);
        await DrainAsync(worker);
        await AssertGradedOnceAsync(exam);

        await Task.WhenAll(Enumerable.Range(0, 2).Select(async _ =>
            Assert.True(await Record.ExceptionAsync(() => worker.Service.DeleteAsync(exam.Name, CancellationToken.None))
                is null or NotFoundException)));
        Assert.Empty(await EverythingStoredAsync());
    }

    [Fact]
    public async Task Learners_spread_over_several_partitions_are_found_reported_and_deleted()
    {
        var exam = Exam.Of(Enumerable.Range(0, 24).Select(index => ($"S{index % 12}", "我很高心。")));
        var worker = NewWorker(settings: Settings with { LearnersPerPartition = 4 });
        await worker.UploadAsync(exam);
        await DrainAsync(worker);

        var partitions = (await EverythingStoredAsync()).Where(name => name.Contains("/learner-", StringComparison.Ordinal))
            .Select(name => name.Split('/')[1]).Distinct();
        Assert.InRange(partitions.Count(), 2, 4);
        await AssertGradedOnceAsync(exam);
        foreach (var index in Enumerable.Range(0, 12))
        {
            var (learner, _) = await Healthy.Get<StoredReports>().LearnerAsync($"S{index}", exam.Name, CancellationToken.None);
            Assert.Equal(2, learner.Batches.Single().Tally.Essays);
        }

        var row = await Storage.Tables.GetTableClient(Names.Tables.Batches).GetEntityAsync<TableEntity>("batch", StorageKey.Of(exam.Name));
        Assert.StartsWith("""{"format":2,""", row.Value.GetString("Document"), StringComparison.Ordinal);
        await Healthy.Service.DeleteAsync(exam.Name, CancellationToken.None);
        Assert.Empty(await EverythingStoredAsync());
    }

    [Fact]
    public async Task Rows_too_large_for_one_transaction_go_in_several()
    {
        var table = Healthy.Get<StorageAccount>().Tables.GetTableClient(Names.Tables.Statistics);
        var rows = Enumerable.Range(0, 60).Select(index => new TableEntity("p", $"{index}") { ["Tally"] = new byte[65_536] });
        await table.UpsertAllAsync(rows, CancellationToken.None);
        Assert.Equal(60, (await EverythingStoredAsync()).Count);
    }

    [Fact]
    public async Task A_listing_goes_on_after_an_empty_page()
    {
        var exam = Exam.Of(4);
        await GradeAsync(exam);
        var emptyPages = 0;
        var worker = NewWorker(new(async (call, send) =>
        {
            await send();
            if (Interception.PathOf(call) is var path && path.Contains("$filter", StringComparison.Ordinal)
                && !path.Contains("NextPartitionKey", StringComparison.Ordinal))
            {
                call.Response = new EmptyPage();
                emptyPages++;
            }
        }));

        Assert.Single(await worker.Service.ListAsync(CancellationToken.None));
        Assert.Equal(await exam.DirectReportAsync(), await StoredReportAsync(exam, worker));
        await worker.Service.DeleteAsync(exam.Name, CancellationToken.None);
        Assert.Empty(await EverythingStoredAsync());
        Assert.True(emptyPages >= 5);
    }

    [Fact]
    public async Task A_row_of_a_newer_format_is_refused_and_its_data_is_left_alone()
    {
        var exam = Exam.Of(2);
        await GradeAsync(exam);
        var stored = await EverythingStoredAsync();
        await Storage.Tables.GetTableClient(Names.Tables.Batches).UpsertEntityAsync(
            new TableEntity("batch", StorageKey.Of(exam.Name)) { ["Document"] = """{"format":99,"data":"another shape"}""" });

        var error = await Assert.ThrowsAsync<InvalidDataException>(() => Healthy.StatusAsync(exam));
        Assert.Contains("format 99", error.Message, StringComparison.Ordinal);
        await Assert.ThrowsAsync<InvalidDataException>(Healthy.SweepAsync);
        Assert.Equal(stored, await EverythingStoredAsync());
    }

    /// <summary>What Azure may answer at any time and Azurite never does: no rows, and a token that points to the start.</summary>
    private sealed class EmptyPage : Response
    {
        private readonly Dictionary<string, string> headers = new(StringComparer.OrdinalIgnoreCase)
        {
            ["x-ms-continuation-NextPartitionKey"] = Convert.ToBase64String("!"u8),
        };

        public override int Status => 200;

        public override string ReasonPhrase => "OK";

        public override Stream? ContentStream { get; set; } = new MemoryStream("""{"value":[]}"""u8.ToArray());

        public override string ClientRequestId { get; set; } = "";

        public override void Dispose()
        {
        }

        protected override bool ContainsHeader(string name) => headers.ContainsKey(name);

        protected override IEnumerable<Azure.Core.HttpHeader> EnumerateHeaders() =>
            headers.Select(header => new Azure.Core.HttpHeader(header.Key, header.Value));

        protected override bool TryGetHeader(string name, out string value) => headers.TryGetValue(name, out value!);

        protected override bool TryGetHeaderValues(string name, out IEnumerable<string> values)
        {
            values = headers.TryGetValue(name, out var value) ? [value] : [];
            return value is not null;
        }
    }
}
