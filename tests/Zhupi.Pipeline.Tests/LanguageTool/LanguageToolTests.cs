using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using Zhupi.Pipeline.Tests.Reports;

namespace Zhupi.Pipeline.Tests.LanguageTool;

[Collection(nameof(Served))]
public class LanguageToolTests(ServedBatches served)
{
    [Fact]
    public async Task A_match_has_what_clients_read()
    {
        var reply = await CheckAsync("language=auto&text=😀你好。謝謝你，我很高心。");
        var match = Assert.Single(reply["matches"]!.AsArray())!;

        Assert.Equal((1, "zh-TW"), ((int)reply["software"]!["apiVersion"]!, (string)reply["language"]!["detectedLanguage"]!["code"]!));
        Assert.Equal((12, 1, "興"), ((int)match["offset"]!, (int)match["length"]!, (string)match["replacements"]![0]!["value"]!));
        Assert.Equal('心', ((string)match["context"]!["text"]!)[(int)match["context"]!["offset"]!]);
        Assert.Equal(("謝謝你，我很高心。", "misspelling"), ((string)match["sentence"]!, (string)match["rule"]!["issueType"]!));
        Assert.NotEmpty((string)match["rule"]!["category"]!["name"]!);
    }

    [Fact]
    public async Task Every_language_that_is_listed_is_checked_by_GET_too()
    {
        var languages = (await served.Server.GetAsync("/api/v2/languages")).AsArray();

        Assert.Equal(["zh-CN", "zh-TW"], languages.Select(language => (string)language!["longCode"]!));
        foreach (var code in languages.Select(language => (string)language!["longCode"]!))
        {
            var reply = await served.Server.GetAsync($"/api/v2/check?language={code}&text=我很高心。");
            Assert.Equal((code, 1), ((string)reply["language"]!["code"]!, reply["matches"]!.AsArray().Count));
        }
    }

    [Theory]
    [InlineData("check?text=好")]
    [InlineData("check?text=好&apiKey=")]
    [InlineData("languages")]
    public async Task The_routes_for_an_apiKey_are_closed_unless_one_is_set(string route)
    {
        using var reply = await served.Server.Http.GetAsync($"/api/languagetool/v2/{route}");

        Assert.Equal(HttpStatusCode.Forbidden, reply.StatusCode);
        Assert.Contains(Names.Settings.LanguageToolKey, await reply.Content.ReadAsStringAsync(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task Offsets_count_the_markup()
    {
        var reply = await CheckAsync(
            """data={"annotation":[{"markup":"<p>","interpretAs":"\n\n"},{"text":"我很"},{"markup":"<b>"},{"text":"高心。"}]}""");

        Assert.Equal("<p>我很<b>高".Length, (int)reply["matches"]![0]!["offset"]!);
    }

    [Theory]
    [InlineData("disabledRules=other,RULE", 0)]
    [InlineData("disabledCategories=CATEGORY", 0)]
    [InlineData("enabledOnly=true&enabledRules=other", 0)]
    [InlineData("enabledOnly=true&enabledCategories=CATEGORY", 1)]
    [InlineData("enabledRules=other", 1)]
    public async Task A_client_can_turn_rules_off(string options, int matches)
    {
        var rule = (await CheckAsync("text=我很高心。"))["matches"]![0]!["rule"]!;
        options = options.Replace("RULE", (string)rule["id"]!).Replace("CATEGORY", (string)rule["category"]!["id"]!);

        Assert.Equal(matches, (await CheckAsync($"text=我很高心。&{options}"))["matches"]!.AsArray().Count);
    }

    [Theory]
    [InlineData("text=")]
    [InlineData("text=Hello there.")]
    public async Task Text_without_Chinese_has_no_matches(string form) => Assert.Empty((await CheckAsync(form))["matches"]!.AsArray());

    [Theory]
    [InlineData("language=zh-CN", 0, HttpStatusCode.BadRequest)]
    [InlineData("language=de-DE&text=Hallo", 0, HttpStatusCode.BadRequest)]
    [InlineData("data={", 0, HttpStatusCode.BadRequest)]
    [InlineData("""data={"text":"\ud800"}""", 0, HttpStatusCode.BadRequest)]
    [InlineData("text=", 50_001, HttpStatusCode.RequestEntityTooLarge)]
    public async Task A_request_that_cannot_be_checked_is_a_problem(string form, int padding, HttpStatusCode status)
    {
        using var reply = await PostAsync(form + new string('好', padding));

        Assert.Equal((status, "application/problem+json"), (reply.StatusCode, reply.Content.Headers.ContentType!.MediaType));
    }

    private async Task<JsonNode> CheckAsync(string form)
    {
        using var reply = await PostAsync(form);
        return (await reply.EnsureSuccessStatusCode().Content.ReadFromJsonAsync<JsonNode>())!;
    }

    private async Task<HttpResponseMessage> PostAsync(string form)
    {
        using var fields = new FormUrlEncodedContent(
            form.Split('&').Select(pair => pair.Split('=', 2)).ToDictionary(pair => pair[0], pair => pair[1]));
        return await served.Server.Http.PostAsync("/api/v2/check", fields);
    }
}
