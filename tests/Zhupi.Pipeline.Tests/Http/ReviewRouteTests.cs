using System.Diagnostics;
using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using Zhupi.Pipeline.Tests.Support;

namespace Zhupi.Pipeline.Tests.Http;

public sealed class ReviewRouteTests(BatchRouteTests.RunningServer running) : IClassFixture<BatchRouteTests.RunningServer>
{
    private const string Bare = """{"findings":[{"offset":6,"length":1,"type":"redundant","suggestions":[""]}]}""";

    private readonly Server server = running.Server;

    [Fact]
    public async Task A_review_is_saved_read_guarded_and_withdrawn()
    {
        var (batch, essay) = await GradeOneAsync(server, "2026/essays/甲 班.csv");
        var url = $"{essay}/review";
        Assert.Equal(HttpStatusCode.NotFound, (await SendAsync(server, HttpMethod.Get, url)).StatusCode);

        using var first = await SendAsync(server, HttpMethod.Put, url, Bare, ("If-None-Match", "*"));
        var stale = first.EnsureSuccessStatusCode().Headers.ETag!.Tag;
        var review = await server.GetAsync(url);
        var mark = review["findings"]![0]!;
        Assert.Equal((stale, "了", "le"), ((string?)review["etag"], (string?)mark["original"], (string?)mark["category"]));
        (review["comment"], review["grade"], mark["note"]) = ("<b>好</b>", "A-", "多餘");
        using var second = await SendAsync(server, HttpMethod.Put, url, review.ToJsonString(), ("If-Match", stale));
        var current = second.EnsureSuccessStatusCode().Headers.ETag!.Tag;

        foreach (var (method, header) in new[]
        {
            (HttpMethod.Put, ("If-Match", stale)), (HttpMethod.Put, ("If-Match", stale.Trim('"'))),
            (HttpMethod.Put, ("If-None-Match", "*")), (HttpMethod.Delete, ("If-Match", stale)),
        })
        {
            Assert.Equal(HttpStatusCode.PreconditionFailed, (await SendAsync(server, method, url, Bare, header)).StatusCode);
        }

        var line = await server.GetAsync($"{batch}/report?format=jsonl");
        Assert.Equal((true, "<b>好</b>", "A-"), ((bool?)line["reviewed"], (string?)line["comment"], (string?)line["grade"]));
        Assert.Equal("多餘", (string?)Assert.Single(line["findings"]!.AsArray())!["note"]);
        var editor = await server.GetAsync(essay);
        Assert.Equal((current, "心"), ((string?)editor["etag"], (string?)editor["checkerFindings"]![0]!["original"]));
        Assert.IsType<JsonArray>(editor["unsureFindings"]);
        var level = (await server.GetAsync($"{batch}/report"))["levels"]!["A2"]!;
        Assert.Equal((1, 1), ((int?)level["reviewedEssays"], (int?)level["checkerMarks"]!["byCategory"]!["similar-sound"]!["rejected"]));
        Assert.Single((await server.GetAsync($"{batch}/reviews")).AsArray());
        Assert.Empty((await server.GetAsync($"{batch}/reviews?outdated=true")).AsArray());

        Assert.Equal(HttpStatusCode.NoContent, (await SendAsync(server, HttpMethod.Delete, url, null, ("If-Match", current))).StatusCode);
        Assert.False((bool?)(await server.GetAsync(essay))["reviewed"]);
    }

    [Fact]
    public async Task What_cannot_be_a_review_is_refused_with_its_cause_and_nothing_is_stored()
    {
        var (batch, essay) = await GradeOneAsync(server, "refusals.csv");
        (string Url, string Body, int Status, string Cause)[] requests =
        [
            ($"{essay}/review", "", 400, "must be JSON"),
            ($"{essay}/review", "null", 400, "must be JSON"),
            ($"{essay}/review", "{}", 400, "has no \"findings\""),
            ($"{essay}/review", """{"findings":[null]}""", 400, "findings[0] needs"),
            ($"{essay}/review", """{"findings":[{"offset":1.5}]}""", 400, "$.findings[0].offset"),
            ($"{essay}/review", """{"findings":[],"comment":"\ud800"}""", 400, "$.comment"),
            ($"{essay}/review", $$"""{"findings":[],"grade":"{{new string('A', 51)}}"}""", 400, "longer than 50"),
            ($"{essay}/review?lang=zh-Hant", Bare.Replace("6", "60", StringComparison.Ordinal), 400, "超出作文的範圍"),
            ($"{essay}/review?lang=fr", Bare, 400, "lang must be"),
            ($"{batch}/essays/{new string('0', 32)}/review", Bare, 404, "no essay"),
            ($"{batch}/essays/..%2F..%2Frules/review", Bare, 404, "no essay"),
            ("/api/batches/none/essays/x/review", Bare, 404, "no batch"),
        ];
        foreach (var (url, body, status, cause) in requests)
        {
            using var reply = await SendAsync(server, HttpMethod.Put, url, body);
            Assert.Contains(cause, (string?)(await reply.Content.ReadFromJsonAsync<JsonNode>())!["detail"], StringComparison.Ordinal);
            Assert.Equal(status, (int)reply.StatusCode);
        }

        Assert.Empty((await server.GetAsync($"{batch}/reviews")).AsArray());
    }

    [Fact]
    public async Task A_word_is_allowed_once_and_taken_back()
    {
        const string Words = "/api/rules/allowed-words";
        foreach (var (body, status) in new[] { ("王心平", 200), (" 王心平 ", 200), ("", 400), ("abc", 400), ("王\\n平", 400) })
        {
            Assert.Equal(status, (int)(await SendAsync(server, HttpMethod.Post, Words, $$"""{"word":"{{body}}"}""")).StatusCode);
        }

        Assert.Equal("王心平", (string?)Assert.Single((await server.GetAsync(Words))["words"]!.AsArray()));
        (await server.Http.DeleteAsync($"{Words}?word={Uri.EscapeDataString("王心平")}")).EnsureSuccessStatusCode();
        Assert.Empty((await server.GetAsync(Words))["words"]!.AsArray());
    }

    [Fact]
    public async Task A_review_that_was_answered_as_saved_survives_the_killing_of_Azurite()
    {
        using var tool = new Tool();
        await using (var doomed = await Server.StartAsync(tool))
        {
            var (_, essay) = await GradeOneAsync(doomed, "exam.csv");
            var state = JsonNode.Parse(await File.ReadAllTextAsync(Path.Combine(tool.DataFolder, "azurite.json")))!;
            using var azurite = Process.GetProcessById((int)state["processId"]!);

            (await SendAsync(doomed, HttpMethod.Put, $"{essay}/review", Bare)).EnsureSuccessStatusCode();
            azurite.Kill();
        }

        (await tool.RunAsync("report", "exam", "--out", "out")).Expect(0);
        var line = JsonNode.Parse(await File.ReadAllTextAsync(Path.Combine(tool.Folder, "out", "essays.jsonl")))!;
        Assert.Equal((true, "了"), ((bool?)line["reviewed"], (string?)line["findings"]![0]!["original"]));
    }

    /// <returns>The addresses of the batch and of its essay.</returns>
    private static async Task<(string Batch, string Essay)> GradeOneAsync(Server server, string fileName)
    {
        var batch = await server.UploadAsync(Exam.Of([("S1", "我很高心。吃了飯。")], fileName));
        await server.WaitAsync(batch);
        return (batch, $"{batch}/essays/{(await server.GetAsync($"{batch}/report?format=jsonl"))["key"]}");
    }

    private static async Task<HttpResponseMessage> SendAsync(
        Server server, HttpMethod method, string url, string? body = null, params (string Name, string Value)[] headers)
    {
        using var request = new HttpRequestMessage(method, url) { Content = body is null ? null : new StringContent(body) };
        Array.ForEach(headers, header => request.Headers.TryAddWithoutValidation(header.Name, header.Value));
        return await server.Http.SendAsync(request);
    }
}
