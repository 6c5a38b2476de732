using System.Text.Json.Nodes;
using Zhupi.Pipeline.Tests.Support;

namespace Zhupi.Pipeline.Tests.Reports;

/// <summary>A small model-written batch on the shared server, for the tests that review it in a browser.</summary>
public sealed class EssaysToReview(ServedBatches served) : IAsyncLifetime
{
    /// <summary>The checker marks 心 and 門. The first character is two UTF-16 units.</summary>
    public const string First = "𠮷田很高心。我門去公園。";

    private const string Csv = $"""
        learner_id,level,text
        S01,A2,{First}
        S02,A2,謝謝你，我很高心。
        S03,B1,我们看了一个电影，那个电影是很有意思。星期天我打扫了房间。週末我常常去了夜市，買了一件褲子。我來台灣已經三個月。
        """;

    private string[] keys = [];

    internal Server Server => served.Server;

    public string StatusUrl { get; private set; } = "";

    public async Task InitializeAsync() => await UploadAsync();

    public async Task DisposeAsync() => (await Server.Http.DeleteAsync(StatusUrl)).EnsureSuccessStatusCode();

    /// <param name="firstText">Takes the place of the first essay's.</param>
    public async Task UploadAsync(string firstText = First)
    {
        var exam = new Exam("week 3/甲.csv", Csv.Replace(First, firstText, StringComparison.Ordinal));
        StatusUrl = await Server.UploadAsync(exam, "?sensitivity=careful");
        Assert.Equal("done", (string?)(await Server.WaitAsync(StatusUrl))["state"]);
        var lines = await Server.Http.GetStringAsync($"{StatusUrl}/report?format=jsonl");
        keys = [.. lines.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => (string)JsonNode.Parse(line)!["key"]!)];
    }

    public string PageUrl(string address, string query = "") =>
        $"{Server.Http.BaseAddress}{StatusUrl[1..]}/report?format=html{query}#/{address}";

    public string EssayUrl(int index) => $"{StatusUrl}/essays/{keys[index]}";

    /// <summary>The essay's findings as the server has them, each as <c>offset original>correction type note</c>.</summary>
    public async Task<string[]> MarksAsync(int index = 0) =>
    [
        .. (await Server.GetAsync(EssayUrl(index)))["findings"]!.AsArray().Select(mark =>
            $"{mark!["offset"]} {mark["original"]}>{mark["suggestions"]!.AsArray().FirstOrDefault()} {mark["type"]} {mark["note"]}".Trim()),
    ];

    public async Task WithdrawReviewsAsync()
    {
        foreach (var index in Enumerable.Range(0, keys.Length))
        {
            (await Server.Http.DeleteAsync($"{EssayUrl(index)}/review")).EnsureSuccessStatusCode();
        }
    }
}
