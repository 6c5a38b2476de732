using System.IO.Compression;
using System.Net;
using System.Security.Cryptography;
using Zhupi.Grading.Reports;
using Zhupi.Grading.Tests.Intake;
using Zhupi.Grading.Tests.Reports;
using Zhupi.Pipeline.Statistics;
using Zhupi.Pipeline.Tests.Support;

namespace Zhupi.Pipeline.Tests.Hosts;

[Collection(nameof(Published))]
public sealed class FunctionsDiskTests(Azurite azurite, PublishedApp app) : FunctionsTest(azurite, app)
{
    [Fact]
    public async Task With_no_temporary_disk_at_all_a_batch_is_graded_and_pulled_in_every_format()
    {
        // Any file that the worker tried to make there would fail.
        var nowhere = Path.Combine(App.Folder, "nowhere");
        await using var host = await StartAsync((Names.Settings.TemporaryMegabytes, "0"), ("TMPDIR", nowhere), ("TMP", nowhere));
        await using var door = await FunctionsFrontDoor.OpenAsync(host);
        var essays = BulkyEssays();
        var workbook = OfficeFiles.Xlsx([["learner_id", "text"], .. essays.Select((text, index) => new[] { $"S{index % 3}", text })]);
        var document = OfficeFiles.Docx(OfficeFiles.Paragraphs("很好。"));
        using var upload = new ByteArrayContent(Batch.Zip([("a.xlsx", workbook), ("S9.docx", document)]));

        (await door.Keyed.PutAsync("/api/uploads/large.zip", upload)).EnsureSuccessStatusCode();
        await DrainAsync(host);
        await GradeAsync(Exam.Of(3, "small.csv"));

        using var report = await Healthy.Get<StoredReports>().OpenAsync(batch: null, learnerId: null, default, CancellationToken.None);
        var graded = await report.Source.Essays.Where(each => each.Batch == "large").Select(each => each.Essay.Text).ToListAsync();
        Assert.Equal(essays.Append("很好。").Order(StringComparer.Ordinal), graded.Order(StringComparer.Ordinal));
        foreach (var format in ReportFormat.Served)
        {
            using var expected = new MemoryStream();
            await format.WriteAsync(report.Source with { IsServed = true }, expected, CancellationToken.None);
            var pulled = await door.Keyed.GetByteArrayAsync($"/api/reports/all?format={format.Id}");
            Assert.Equal(ContentOf(format, expected.ToArray()), ContentOf(format, pulled));
        }

        var scratch = Storage.Blobs.GetBlobContainerClient(Names.Containers.Scratch);
        await Eventually.TrueAsync(async () => !await scratch.GetBlobsAsync().AnyAsync());
    }

    [Fact]
    public async Task A_download_that_fails_early_is_a_problem_and_one_that_fails_late_is_broken_off()
    {
        var exam = Exam.Of(BulkyEssays().Select(text => ("S1", text)));
        await GradeAsync(exam);
        await using var host = await StartAsync();
        await using var door = await FunctionsFrontDoor.OpenAsync(host);
        var runs = Storage.Blobs.GetBlobContainerClient(Names.Containers.Runs);
        var results = await runs.GetBlobsAsync().Select(blob => blob.Name).Where(name => name.Contains("/results/")).ToListAsync();
        const string Url = "/api/batches/exam/report?format=jsonl";

        await runs.DeleteBlobAsync(results[^1]);
        using var late = await door.Keyed.GetAsync(Url, HttpCompletionOption.ResponseHeadersRead);
        Assert.Equal(HttpStatusCode.OK, late.StatusCode);
        await Assert.ThrowsAsync<HttpRequestException>(late.Content.ReadAsByteArrayAsync);

        await runs.DeleteBlobAsync(results[1]);
        using var early = await door.Keyed.GetAsync(Url);
        Assert.Equal((HttpStatusCode.Conflict, null), (early.StatusCode, early.Content.Headers.ContentDisposition));
    }

    /// <summary>Quick to check, being mostly symbols, and yet more than a megabyte however they are packed.</summary>
    private static List<string> BulkyEssays()
    {
        var (random, symbols) = (new Random(1), Enumerable.Range(0x2500, 256).Select(code => (char)code).ToArray());
        return [.. Enumerable.Range(0, 40).Select(_ => "我很高心。" + random.GetString(symbols, 30_000))];
    }

    // A zip holds the time when it was made.
    private static List<string> ContentOf(ReportFormat format, byte[] file) => format.Id switch
    {
        "docx" => [.. WordFile.AllIn(file).Select(word => DigestOf(BinaryData.FromString($"{word.Key}{word.Value.Document}").ToStream()))],
        "xlsx" => [.. new ZipArchive(new MemoryStream(file)).Entries.Select(entry => DigestOf(entry.Open()))],
        _ => [DigestOf(new MemoryStream(file))],
    };

    private static string DigestOf(Stream content) => Convert.ToHexString(SHA256.HashData(content));
}
