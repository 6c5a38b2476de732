using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using Zhupi.Grading.Reports;
using Zhupi.Grading.Tests.Reports;
using Zhupi.Pipeline.Tests.Support;

namespace Zhupi.Pipeline.Tests.Reports;

[Collection(nameof(Served))]
public class ReportRouteTests(ServedBatches served)
{
    private static readonly string Spring = Uri.EscapeDataString(ServedBatches.Spring);

    [Fact]
    public async Task Levels_and_languages_are_reported_over_all_batches_or_for_one()
    {
        var all = await served.Server.GetAsync("/api/reports/levels");
        var one = await served.Server.GetAsync("/api/reports/l1?batch=autumn");

        Assert.Equal((3, 2), ((int)all["totals"]!["essays"]!, (int)all["totals"]!["learners"]!));
        Assert.Equal((2, 1), ((int)all["levels"]!["A2"]!["essays"]!, (int)all["levels"]!["A2"]!["learners"]!));
        Assert.Equal(["Japanese"], one["l1"]!.AsObject().Select(l1 => l1.Key));
        Assert.Equal(3, (int)(await served.Server.GetAsync("/api/reports/classes"))["classes"]!["unknown"]!["essays"]!);
    }

    [Fact]
    public async Task A_learners_report_follows_them_from_batch_to_batch()
    {
        var learner = await served.Server.GetAsync("/api/reports/learners/S01");

        Assert.Equal([ServedBatches.Spring, "autumn"], learner["progress"]!.AsArray().Select(batch => (string)batch!["batch"]!));
        Assert.Equal("興", (string?)learner["recurringErrors"]![0]!["correction"]);
        Assert.Equal("A2", (string?)learner["standing"]!["level"]);
    }

    [Fact]
    public async Task A_learners_id_is_only_ever_an_id()
    {
        var learner = await served.Server.GetAsync(
            $"/api/reports/learners/{Uri.EscapeDataString(ServedBatches.AwkwardLearner)}?batch={Spring}");

        Assert.Equal((ServedBatches.AwkwardLearner, 1), ((string)learner["learnerId"]!, (int)learner["essays"]!));
    }

    [Theory]
    [InlineData("id")]
    [InlineData("learner")]
    public async Task A_learner_can_be_named_in_the_query(string parameter)
    {
        var id = Uri.EscapeDataString(ServedBatches.AwkwardLearner);

        Assert.Equal(
            await served.Server.Http.GetStringAsync($"/api/reports/learners/{id}"),
            await served.Server.Http.GetStringAsync($"/api/reports/learners?{parameter}={id}"));
    }

    [Theory]
    [InlineData("", "all-handback.zip", "我很高興。\n謝謝你，我很高興。")]
    [InlineData("&handback=hints", "all-handback-hints.zip", "我很高心。\n謝謝你，我很高心。")]
    public async Task Word_files_come_in_a_zip_with_answers_or_hints(string query, string name, string accepted)
    {
        using var reply = await served.Server.Http.GetAsync($"/api/reports/all?format=docx{query}");
        var files = WordFile.AllIn(await reply.Content.ReadAsByteArrayAsync());

        Assert.Equal(name, reply.Content.Headers.ContentDisposition!.FileNameStar);
        Assert.Equal(["O'Neil%2F#1 or 1 eq 1.docx", "S01.docx"], files.Keys.Order());
        Assert.Equal(accepted, files["S01.docx"].Accepted);
    }

    [Fact]
    public async Task A_saved_review_is_what_is_handed_back_and_exported()
    {
        var http = served.Server.Http;
        var batch = await served.Server.UploadAsync(Exam.Of([("R1", "我很高心。"), ("R2", "他做車。")], "returned.csv"));
        try
        {
            await served.Server.WaitAsync(batch);
            var key = JsonNode.Parse(await http.GetStringAsync($"{batch}/report?format=jsonl&learner=R2"))!["key"];
            var mark = new { offset = 1, length = 1, type = "selection", suggestions = new[] { "開" } };
            var review = new { findings = new[] { mark }, grade = "B" };
            (await http.PutAsJsonAsync($"{batch}/essays/{key}/review", review)).EnsureSuccessStatusCode();

            var word = WordFile.AllIn(await http.GetByteArrayAsync($"{batch}/report?format=docx"))["R2.docx"];
            var row = JsonNode.Parse(await http.GetStringAsync($"{batch}/report?format=marked"))!;

            Assert.Equal(("他開車。", "Grade: B"), (word.Accepted, word.Frame[^1]));
            Assert.Equal(("他做車。", "開"), ((string?)row["text"], (string?)row["edits"]![0]!["fix"]));
            Assert.Empty(await http.GetStringAsync($"{batch}/report?format=marked&learner=R1"));
        }
        finally
        {
            await http.DeleteAsync(batch);
        }
    }

    [Fact]
    public async Task Every_format_is_served_with_its_type_and_a_safe_name()
    {
        foreach (var format in ReportFormat.All)
        {
            using var reply = await served.Server.Http.GetAsync($"/api/batches/{Spring}/report?format={format.Id}");
            var headers = reply.EnsureSuccessStatusCode().Content.Headers;

            Assert.Equal(format.ContentType, headers.ContentType!.ToString());
            Assert.Equal(format.Id is "json" or "html" ? null : $"2026-春季-{format.FileName}", headers.ContentDisposition?.FileNameStar);
            Assert.Equal(["DENY", "no-referrer"], new[] { "X-Frame-Options", "Referrer-Policy" }.SelectMany(reply.Headers.GetValues));
            Assert.NotEmpty(await reply.Content.ReadAsByteArrayAsync());
        }
    }

    [Fact]
    public async Task The_files_over_all_batches_can_be_narrowed_to_a_learner()
    {
        var lines = await served.Server.Http.GetStringAsync("/api/reports/all?format=jsonl&learner=S01");

        Assert.Equal([ServedBatches.Spring, "autumn"], lines.TrimEnd().Split('\n').Select(line => (string)JsonNode.Parse(line)!["batch"]!));
    }

    [Fact]
    public async Task One_learners_report_quotes_nobody_else()
    {
        Assert.Contains("一起去吃飯", await served.Server.Http.GetStringAsync("/api/reports/all?format=html"));
        Assert.DoesNotContain("一起去吃飯", await served.Server.Http.GetStringAsync("/api/reports/all?format=html&learner=S01"));
    }

    [Theory]
    [InlineData("", "fr", "Write")]
    [InlineData("", "fr, zh-TW;q=0.8, en;q=0.5", "應寫作")]
    [InlineData("?lang=zh-Hans", "en", "应写作")]
    public async Task Messages_are_in_the_language_of_the_reader(string query, string accepted, string expected)
    {
        using var request =
            new HttpRequestMessage(HttpMethod.Get, $"/api/batches/autumn/report{query}") { Headers = { { "Accept-Language", accepted } } };
        using var reply = await served.Server.Http.SendAsync(request);
        var errors = (await reply.Content.ReadFromJsonAsync<JsonNode>())!["totals"]!["commonErrors"]!.AsArray();

        Assert.Contains(errors, error => ((string)error!["message"]!).Contains(expected));
    }

    [Theory]
    [InlineData("/api/batches/winter/report", HttpStatusCode.NotFound, "winter")]
    [InlineData("/api/reports/levels?batch=winter", HttpStatusCode.NotFound, "winter")]
    [InlineData("/api/reports/learners/S02", HttpStatusCode.NotFound, "S02")]
    [InlineData("/api/batches/autumn/report?format=pdf", HttpStatusCode.BadRequest, "xlsx")]
    [InlineData("/api/batches/autumn/report?format=docx&handback=all", HttpStatusCode.BadRequest, "hints")]
    [InlineData("/api/reports/learners", HttpStatusCode.BadRequest, "?id=")]
    [InlineData("/api/reports/l1?lang=fr", HttpStatusCode.BadRequest, "zh-Hant")]
    public async Task A_report_that_cannot_be_given_is_a_problem_with_its_cause(string url, HttpStatusCode status, string cause)
    {
        using var reply = await served.Server.Http.GetAsync(url);

        Assert.Equal((status, "application/problem+json"), (reply.StatusCode, reply.Content.Headers.ContentType!.MediaType));
        Assert.Contains(cause, (string)(await reply.Content.ReadFromJsonAsync<JsonNode>())!["detail"]!);
    }
}
