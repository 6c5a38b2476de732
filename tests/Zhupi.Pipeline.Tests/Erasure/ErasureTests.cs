using System.IO.Compression;
using System.Text;
using Azure.Data.Tables;
using Azure.Storage.Blobs.Models;
using Zhupi.Grading.Reports;
using Zhupi.Grading.Tests.Intake;
using Zhupi.Pipeline.Batches;
using Zhupi.Pipeline.Management;
using Zhupi.Pipeline.Stages;
using Zhupi.Pipeline.Statistics;
using Zhupi.Pipeline.Tests.Support;
using Batch = Zhupi.Grading.Tests.Intake.Batch;

namespace Zhupi.Pipeline.Tests.Erasure;

public class ErasureTests(Azurite azurite) : ReviewingTest(azurite)
{
    private const string Leaver = "QZ-70";
    private const string Name = "歐陽鑫";
    private const string Essay = "鸚鵡很高心。我每天餵鸚鵡。";
    private const string Comment = "祕密評語";
    private const string Rejected = "my parrot";

    private static readonly string[] Words = [Leaver, Name, "鸚鵡", Comment, Rejected];

    // No essay ids, so that those of the others would move if rows were simply taken out. A level and a row of each are amiss.
    private static readonly string[][] Rows =
    [
        ["learner_id", "name", "level", "text"],
        [Leaver, Name, Name, Essay], ["S1", "李大華", "B1", "我很高心。昨天的天氣很好。"], [Leaver, Name, "B1", Rejected],
        ["S2", "陳一", "Z9", "我很高心。他買了一本書。"], ["S3", "林二", "B1", "Hello"], [Leaver, Name, "B1", "鸚鵡會說話。"],
    ];

    private static readonly Exam Table = new("exam.csv", string.Concat(Rows.Select(row => string.Join(',', row) + "\n")));

    private static readonly Dictionary<string, byte[]> Files = new()
    {
        ["exam.csv"] = Batch.Bytes(Table.Csv),
        ["exam.xlsx"] = OfficeFiles.Xlsx(Rows),
        ["exam.zip"] = Batch.Zip(
        [
            ($"B1/{Leaver}.docx", OfficeFiles.Docx(OfficeFiles.Paragraphs(Essay))), ($"B1/{Name}.jpg", [0xFF, 0xD8, 0xFF, 0xE0]),
            ("B1/S1.docx", OfficeFiles.Docx(OfficeFiles.Paragraphs(Rows[2][3]))), ("B1/S2.txt", Batch.Bytes(Rows[4][3])),
            ("B1/S3.txt", Batch.Bytes("Hello")),
            ("roster.csv", Batch.Bytes($"learner_id,name,l1\n{Leaver},{Name},Thai\nS1,李大華,Korean\nS3,林二,Thai\n")),
        ]),
    };

    [Theory]
    [InlineData("exam.csv")]
    [InlineData("exam.xlsx")]
    [InlineData("exam.zip")]
    public async Task Nothing_stored_holds_the_learner_s_words_and_everybody_else_is_as_before_even_after_a_regrade(string file)
    {
        var expected = await PrepareAsync(file);
        var before = await Healthy.StatusAsync(Table);
        Assert.Equal(["reviews", "runs", "statistics", "uploads"], await PlacesWithTheirWordsAsync());

        Assert.Equal(["exam"], (await EraseAsync(Healthy)).Batches);

        await Healthy.Get<SplitStage>().OnUploadAsync(file, default);
        await Healthy.SweepAsync();
        Assert.Empty(await ReceiveAsync());
        await AssertErasedAsync(expected);
        var after = await Healthy.StatusAsync(Table);
        Assert.Equal((before.UploadedAt, before.Report!.GradedAt), (after.UploadedAt, after.Report!.GradedAt));

        await Healthy.Service.ReprocessAsync(Table.Name, engine: null, default);
        await DrainAsync();
        await AssertErasedAsync(expected);
        await Assert.ThrowsAsync<NotFoundException>(() => EraseAsync(Healthy));
    }

    [Fact]
    public async Task Every_batch_is_searched_whatever_its_state_unless_one_is_named()
    {
        Exam InBatch(string name, string text = Essay) => Exam.Of([(Leaver, text), ("S1", "我很高心。")], $"{name}.csv");
        var (untouched, departed) = (Exam.Of(2, "untouched.csv"), InBatch("departed"));
        Exam[] graded = [untouched, departed, InBatch("named"), InBatch("only rejected", Rejected), new("unreadable.csv", "a,b\n1,2\n")];
        await Task.WhenAll(graded.Select(exam => Healthy.UploadAsync(exam)));
        await Healthy.UploadAsync(new("alone.txt", Essay), new() { FileName = $"{Leaver}.txt" });
        await DrainAsync();
        await ReviewAsync(Healthy, departed, (await EssaysAsync(departed))[0], Comment);
        await ReviewAsync(Healthy, departed, (await EssaysAsync(departed))[1]);
        await GradeAsync(Exam.Of([("S1", "我很高心。")], departed.FileName));
        await StoredReportAsync(departed);
        var held = await FanOutAsync(InBatch("being graded"));
        await DropAsync(InBatch("never triggered"));
        var run = (await Healthy.StatusAsync(untouched)).Run;

        Assert.Equal(["named"], (await EraseAsync(Healthy, "named")).Batches);
        var erasure = await EraseAsync(Healthy);

        Assert.Equal(["alone", "being graded", "departed", "never triggered", "only rejected"], erasure.Batches);
        Assert.Equal(["unreadable"], erasure.Unreadable);
        Assert.Empty(await PlacesWithTheirWordsAsync());
        await Healthy.HandleAsync(held);
        await DrainAsync();
        Assert.Empty(await PlacesWithTheirWordsAsync());
        Assert.Equal([0, 1, 1, 1, 1, 1, null, 2], (await Healthy.Service.ListAsync(default)).Select(status => status.Report?.Essays));
        Assert.Equal(run, (await Healthy.StatusAsync(untouched)).Run);
    }

    [Fact]
    public async Task An_erasure_stopped_after_any_write_is_finished_by_the_next()
    {
        for (var fatal = 1; ; fatal++)
        {
            var expected = await PrepareAsync("exam.csv", Settings with { ChunkCharacters = 1_000 });
            var stop = await Record.ExceptionAsync(() => EraseAsync(NewWorker(Interception.StopAtWrite(fatal, afterTheWrite: true))));
            Assert.True(stop is null or WorkerStopped, stop?.ToString());
            Assert.Equal(2, (await EssaysAsync(Table)).Count(graded => graded.Essay.LearnerId != Leaver));

            Assert.True(await Record.ExceptionAsync(() => EraseAsync(Healthy)) is null or NotFoundException);

            await AssertErasedAsync(expected);
            if (stop is null)
            {
                Assert.True(fatal >= 12, $"Only {fatal} writes were seen.");
                return;
            }
        }
    }

    [Theory]
    [InlineData("/results/")]
    [InlineData("/uploads/")]
    public async Task A_regrade_that_ends_in_the_middle_of_an_erasure_brings_nobody_back(string write)
    {
        var expected = await PrepareAsync("exam.csv");
        var overtaken = NewWorker(Interception.Before(call => Interception.IsWriteTo(call, write), async () =>
        {
            await Healthy.Service.ReprocessAsync(Table.Name, engine: null, default);
            await DrainAsync();
        }));

        await EraseAsync(overtaken);

        await AssertErasedAsync(expected);
    }

    [Fact]
    public async Task A_delete_in_the_middle_of_an_erasure_is_not_undone()
    {
        await PrepareAsync("exam.csv");

        await EraseAsync(NewWorker(Interception.Before(
            call => Interception.IsWriteTo(call, "/uploads/"), () => Healthy.Service.DeleteAsync(Table.Name, default))));

        Assert.Empty(await EverythingStoredAsync());
    }

    [Fact]
    public async Task Two_erasures_at_once_both_hold_and_a_review_that_comes_too_late_is_not_kept()
    {
        await GradeAsync(Table);
        var late = NewWorker(Interception.Before(call => Interception.IsWriteTo(call, "/reviews/"), () => Task.WhenAll(
            EraseAsync(NewWorker()), NewWorker().Get<LearnerErasure>().EraseAsync("S1", batch: null, default))));

        await Assert.ThrowsAsync<NotFoundException>(async () => await ReviewAsync(late, Table, (await EssaysAsync(Table))[0], Comment));

        Assert.Empty(await PlacesWithTheirWordsAsync());
        await Healthy.Service.ReprocessAsync(Table.Name, engine: null, default);
        await DrainAsync();
        Assert.Equal(["S2"], (await EssaysAsync(Table)).Select(graded => graded.Essay.LearnerId));
    }

    [Fact]
    public async Task The_tool_and_the_route_erase_and_no_file_of_the_data_folder_holds_the_words()
    {
        using var tool = new Tool();
        await using (var server = await Server.StartAsync(tool))
        {
            await server.WaitAsync(await server.UploadAsync(Table));
            (string, int)[] requests = [("", 400), ("?id=S1&batch=", 400), ("?id=S1&batch=no", 404), ("?id=S1", 200), ("?id=S1", 404)];
            foreach (var (query, status) in requests)
            {
                Assert.Equal(status, (int)(await server.Http.DeleteAsync($"/api/learners{query}")).StatusCode);
            }

            Assert.Equal($"exam: {Leaver} is erased\n", (await tool.RunAsync("delete", "--learner", Leaver)).Expect(0).Output);
            Assert.Equal("S2", (string?)(await server.GetAsync("/api/batches/exam/report?format=jsonl"))["learnerId"]);
            (await server.Process.TerminateAsync()).Expect(0);
        }

        (await tool.RunAsync("delete")).Expect(2);
        var files = Directory.GetFiles(tool.DataFolder, "*", SearchOption.AllDirectories).Select(File.ReadAllText).ToList();
        Assert.Contains(files, text => text.Contains("他買了一本書", StringComparison.Ordinal));
        Assert.DoesNotContain(files, HasTheirWords);
    }

    private static Task<Management.Erasure> EraseAsync(Worker worker, string? batch = null) =>
        worker.Get<LearnerErasure>().EraseAsync(Leaver, batch, default);

    /// <summary>Grades the file, and reviews an essay of the leaver's and one of another's.</summary>
    /// <returns>The report that the others' essays and remarks give.</returns>
    private async Task<string> PrepareAsync(string file, PipelineSettings? settings = null)
    {
        await Healthy.Service.UploadAsync(file, new MemoryStream(Files[file]), new(), null, null, default);
        await DrainAsync(NewWorker(settings: settings));
        var essays = await EssaysAsync(Table);
        await ReviewAsync(Healthy, Table, essays.First(graded => graded.Essay.LearnerId == Leaver), Comment);
        await ReviewAsync(Healthy, Table, essays.First(graded => graded.Essay.LearnerId == "S1"));

        using var report = await Healthy.Get<StoredReports>().OpenAsync(Table.Name, null, default, default);
        using var others = new GradedBatch(Table.Name, report.Source.Checker);
        (await report.Source.Essays.Where(graded => graded.Essay.LearnerId != Leaver).ToListAsync()).ForEach(others.Add);
        others.Rejected.Add(report.Remarks.Rejected.Single(row => row.Row == 6 || row.Source == "B1/S3.txt"));
        others.Warnings.Add(report.Remarks.Warnings.Single(row => row.Row == 5 || row.Source == "B1/S2.txt"));
        return await Exam.TextOfAsync(others.ToSource(default));
    }

    private async Task AssertErasedAsync(string expected)
    {
        Assert.Empty(await PlacesWithTheirWordsAsync());
        await AssertGradedOnceAsync(Table, expected);
    }

    /// <summary>The containers and tables in which any name, metadata, content or property has them, with zips unpacked.</summary>
    private async Task<List<string>> PlacesWithTheirWordsAsync()
    {
        List<(string Place, string Text)> stored = [];
        foreach (var container in Names.Containers.All.Select(Storage.Blobs.GetBlobContainerClient))
        {
            await foreach (var blob in container.GetBlobsAsync(BlobTraits.Metadata, BlobStates.All, "", default))
            {
                var content = (await container.GetBlobClient(blob.Name).DownloadContentAsync()).Value.Content;
                stored.Add((container.Name, blob.Name + Uri.UnescapeDataString(string.Concat(blob.Metadata.Values)) + Unpacked(content)));
            }
        }

        foreach (var table in Names.Tables.All)
        {
            stored.AddRange(await Storage.Tables.GetTableClient(table).QueryAsync<TableEntity>().SelectMany(row => row)
                .Select(cell => (table, cell.Value is byte[] bytes ? Encoding.UTF8.GetString(bytes) : $"{cell.Value}")).ToListAsync());
        }

        return [.. stored.Where(item => HasTheirWords(item.Text)).Select(item => item.Place).Distinct().Order()];
    }

    private static string Unpacked(BinaryData content)
    {
        if (!content.ToMemory().Span.StartsWith("PK"u8))
        {
            return content.ToString();
        }

        using var zip = new ZipArchive(content.ToStream());
        return string.Concat(zip.Entries.Select(entry => entry.FullName + Unpacked(BinaryData.FromStream(entry.Open()))));
    }

    private static bool HasTheirWords(string text) => Words.Any(word => text.Contains(word, StringComparison.Ordinal));
}
