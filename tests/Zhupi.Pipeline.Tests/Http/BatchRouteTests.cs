using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using Zhupi.Pipeline.Tests.Support;

namespace Zhupi.Pipeline.Tests.Http;

public sealed class BatchRouteTests(BatchRouteTests.RunningServer running) : IClassFixture<BatchRouteTests.RunningServer>
{
    private readonly Server server = running.Server;

    [Theory]
    [InlineData("spring")]
    [InlineData("2026/春季 考試")]
    [InlineData("100% #1 & \"best\" O'Neil?+<b>")]
    [InlineData("a%2Fb %41")]
    [InlineData("2026/report")]
    [InlineData("2026.03")]
    public async Task A_batch_of_any_name_is_uploaded_followed_reprocessed_and_deleted(string name)
    {
        var url = await server.UploadAsync(Exam.Of(2, $"{name}.csv"));
        var done = await server.WaitAsync(url);
        Assert.Equal((name, "done", 2), ((string?)done["batch"], (string?)done["state"], (int?)done["report"]?["essays"]));
        Assert.Contains(name, (await server.GetAsync("/api/batches")).AsArray().Select(status => (string?)status!["batch"]));

        using var reprocessed = await server.Http.PostAsync($"{url}/reprocess", null);
        Assert.Equal(HttpStatusCode.Accepted, reprocessed.StatusCode);
        Assert.NotEqual((string?)done["run"], (string?)(await server.GetAsync(url))["run"]);

        Assert.Equal(HttpStatusCode.NoContent, (await server.Http.DeleteAsync(url)).StatusCode);
        await AssertProblemAsync(HttpStatusCode.NotFound, new(HttpMethod.Get, url));
    }

    [Fact]
    public async Task Folders_may_be_written_with_plain_slashes_and_the_body_is_the_file_whatever_its_type()
    {
        var body = new StringContent(Exam.Of(2).Csv, null, "application/x-www-form-urlencoded");
        using var reply = await server.Http.PutAsync("/api/uploads/2025/exam.csv?sensitivity=careful", body);

        Assert.Equal("/api/batches/2025%2Fexam", (string?)(await reply.Content.ReadFromJsonAsync<JsonNode>())!["statusUrl"]);
        Assert.Equal("done", (string?)(await server.WaitAsync("/api/batches/2025/exam"))["state"]);
    }

    [Fact]
    public async Task A_file_that_is_no_batch_fails_with_its_cause()
    {
        var status = await server.WaitAsync(await server.UploadAsync(new Exam("numbers.csv", "a,b\n1,2\n")));
        Assert.Equal("failed", (string?)status["state"]);
        Assert.Matches("^numbers.csv: No column of essays[^-]*$", (string?)status["cause"]);
        Assert.Matches("^numbers.csv：.*找不到作文欄", (string?)(await server.GetAsync("/api/batches/numbers?lang=zh-Hant"))["cause"]);
    }

    [Fact]
    public async Task A_preview_says_who_wrote_what_and_stores_nothing()
    {
        using var reply = await server.Http.PostAsync(
            "/api/previews/looked-at.csv?class=3A&lang=zh-Hans", new StringContent(Exam.Of(2).Csv));
        var preview = (await reply.Content.ReadFromJsonAsync<JsonNode>())!;

        Assert.Equal("""{"essays":2,"learners":2,"rejected":1,"warnings":0}""", preview["counts"]!.ToJsonString());
        Assert.Equal(
            ["S1", "“learner_id”列", "text", "3A"],
            new[] { "learnerId", "learnerFrom", "column", "class" }.Select(name => (string?)preview["essays"]![1]![name]));
        Assert.Equal("作文里没有汉字。", (string?)preview["rejected"]![0]!["reason"]);
        await AssertProblemAsync(HttpStatusCode.NotFound, new(HttpMethod.Get, "/api/batches/looked-at"));
    }

    [Theory]
    [InlineData("GET", "/api/nothing", "", HttpStatusCode.NotFound)]
    [InlineData("DELETE", "/api/batches/none", "", HttpStatusCode.NotFound)]
    [InlineData("POST", "/api/batches/none/reprocess", "", HttpStatusCode.NotFound)]
    [InlineData("POST", "/api/uploads/a.csv", "text", HttpStatusCode.MethodNotAllowed)]
    [InlineData("PUT", "/api/uploads/a.csv", "", HttpStatusCode.BadRequest)]
    [InlineData("PUT", "/api/uploads/a.csv?sensitivity=keen", "text", HttpStatusCode.BadRequest)]
    [InlineData("PUT", "/api/uploads/a.csv?level=Z9", "text", HttpStatusCode.BadRequest)]
    [InlineData("PUT", "/api/uploads/..%2Frules%2Fschool.yaml", "text", HttpStatusCode.BadRequest)]
    public Task A_bad_request_gets_a_problem(string method, string url, string body, HttpStatusCode status) =>
        AssertProblemAsync(status, new(new HttpMethod(method), url) { Content = new StringContent(body) });

    [Theory]
    [InlineData("Origin", "https://other.example")]
    [InlineData("Origin", "http://127.0.0.1:1")]
    [InlineData("Origin", "null")]
    [InlineData("Host", "other.example")]
    [InlineData("Sec-Fetch-Site", "cross-site")]
    public async Task What_another_site_sends_through_the_browser_is_refused_except_by_the_LanguageTool_routes(string header, string value)
    {
        await AssertProblemAsync(HttpStatusCode.Forbidden, new(HttpMethod.Get, "/api/batches") { Headers = { { header, value } } });

        using var open = await server.Http.SendAsync(new(HttpMethod.Get, "/api/v2/languages") { Headers = { { header, value } } });
        Assert.Equal((HttpStatusCode.OK, "*"), (open.StatusCode, open.Headers.GetValues("Access-Control-Allow-Origin").Single()));
    }

    [Fact]
    public async Task The_server_s_own_pages_are_not_refused()
    {
        var origin = server.Http.BaseAddress!.GetLeftPart(UriPartial.Authority);
        using var reply = await server.Http.SendAsync(
            new(HttpMethod.Get, "/api/batches") { Headers = { { "Origin", origin }, { "Sec-Fetch-Site", "same-origin" } } });
        Assert.Equal(HttpStatusCode.OK, reply.StatusCode);
    }

    private async Task AssertProblemAsync(HttpStatusCode status, HttpRequestMessage request)
    {
        using var reply = await server.Http.SendAsync(request);
        Assert.Equal((status, "application/problem+json"), (reply.StatusCode, reply.Content.Headers.ContentType?.MediaType));
        Assert.NotEmpty((string)(await reply.Content.ReadFromJsonAsync<JsonNode>())!["detail"]!);
    }

    public sealed class RunningServer : IAsyncLifetime, IDisposable
    {
        private readonly Tool tool = new();

        internal Server Server { get; private set; } = null!;

        public async Task InitializeAsync() => Server = await Server.StartAsync(tool);

        public async Task DisposeAsync() => await Server.DisposeAsync();

        public void Dispose() => tool.Dispose();
    }
}
