using System.Buffers.Text;
using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using Zhupi.Pipeline.Tests.Support;

namespace Zhupi.Pipeline.Tests.Hosts;

[Collection(nameof(Published))]
public sealed class FunctionsRouteTests(Azurite azurite, PublishedApp app) : FunctionsTest(azurite, app)
{
    [Fact]
    public async Task Names_with_slashes_and_names_with_their_code_come_through_the_proxy_and_stay_apart()
    {
        await using var host = await StartAsync();
        await using var door = await FunctionsFrontDoor.OpenAsync(host);
        var (http, statusUrls) = (door.Keyed, new List<string>());
        (string Batch, string Url)[] uploads =
        [
            ("2027/a", "/api/uploads/2027%2Fa.csv"),
            ("2027%2Fa", $"/api/base64/uploads/{Base64Url.EncodeToString("2027%2Fa.csv"u8)}"),
            ("2027/essays/春 100%25 #1+", "/api/uploads/2027/essays%2f春%20100%2525%20%231+.csv"),
        ];
        foreach (var (_, url) in uploads)
        {
            using var reply = await http.PutAsync(url, new StreamContent(Exam.Of([("7/1", "我很高心。"), ("7%2F1", "很好。")]).Open()));
            statusUrls.Add(reply.Headers.Location!.OriginalString);
        }

        await DrainAsync();

        foreach (var (batch, statusUrl) in uploads.Select(upload => upload.Batch).Zip(statusUrls))
        {
            Assert.Equal((batch, batch), (await GetAsync(statusUrl, "batch"), await GetAsync($"{statusUrl}/report", "batch")));
        }

        Assert.Equal("7/1", await GetAsync("/api/reports/learners/7%2F1", "learnerId"));
        Assert.Equal("7/1", await GetAsync("/api/reports/learners?id=7%2F1", "learnerId"));
        Assert.Equal("7%2F1", await GetAsync("/api/reports/learners?id=7%252F1", "learnerId"));
        Assert.Equal(HttpStatusCode.BadRequest, (await http.GetAsync("/api/base64/batches/a!")).StatusCode);

        (await http.DeleteAsync(statusUrls[1])).EnsureSuccessStatusCode();
        Assert.Equal(HttpStatusCode.NotFound, (await http.GetAsync(statusUrls[1])).StatusCode);
        Assert.Equal("2027/a", await GetAsync("/api/batches/2027/a", "batch"));

        async Task<string?> GetAsync(string url, string field) => (string?)(await http.GetFromJsonAsync<JsonNode>(url))![field];
    }

    [Fact]
    public async Task The_apiKey_opens_the_checker_and_nothing_else()
    {
        await using var host = await StartAsync((Names.Settings.LanguageToolKey, "s3cret"));
        await using var door = await FunctionsFrontDoor.OpenAsync(host);
        (string Url, HttpStatusCode Status)[] expected =
        [
            ("/api/languagetool/v2/languages", HttpStatusCode.OK),
            ("/api/languagetool/v2/check?text=好", HttpStatusCode.Forbidden),
            ("/api/languagetool/v2/check?text=好&apiKey=S3CRET", HttpStatusCode.Forbidden),
            ("/api/languagetool/batches?apiKey=s3cret", HttpStatusCode.NotFound),
            ("/api/batches?apiKey=s3cret", HttpStatusCode.Unauthorized),
            ("/api/v2/check?text=好&apiKey=s3cret", HttpStatusCode.Unauthorized),
        ];
        foreach (var (url, status) in expected)
        {
            Assert.Equal((url, status), (url, (await door.Anonymous.GetAsync(url)).StatusCode));
        }

        using var form = new FormUrlEncodedContent([new("text", "我很高心。"), new("username", "anybody"), new("apiKey", "s3cret")]);
        using var reply = await door.Anonymous.PostAsync("/api/languagetool/v2/check", form);

        Assert.Single((await reply.Content.ReadFromJsonAsync<JsonNode>())!["matches"]!.AsArray());
        Assert.Single((await door.Keyed.GetFromJsonAsync<JsonNode>("/api/v2/check?text=我很高心。"))!["matches"]!.AsArray());
    }
}
