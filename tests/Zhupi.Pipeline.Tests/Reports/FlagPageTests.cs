using Microsoft.Playwright;
using Zhupi.Grading.Essays;
using Zhupi.Grading.Scoring;
using Zhupi.Grading.Tests;
using static Microsoft.Playwright.Assertions;

namespace Zhupi.Pipeline.Tests.Reports;

[Collection(nameof(Served))]
public sealed class FlagPageTests(Chromium chromium) : ReportFileTest(chromium)
{
    // Model-written.
    private const string Trip = "去年夏天我和家人搭火車到花蓮旅行，一路上可以看見藍色的大海和綠色的高山。我們住在一間靠近海邊的民宿，"
        + "老闆每天早上都準備豐盛的早餐。第二天我們騎腳踏車去看稻田，晚上到夜市吃烤魚，弟弟還贏了一隻很大的玩具熊。";

    private const string Cooking = "我最近開始學做菜，因為外面的餐廳太貴了。第一次煮湯的時候，鹽放得太多，室友喝了一口就不想再喝。"
        + "後來我打電話請教奶奶，她告訴我要先用小火慢慢煮，最後才調味。現在每個星期五，同學都會來宿舍等著吃我做的晚飯。";

    private static GradedEssay[] Batch =>
    [
        Titled(Made.Essay(Cooking, "own", "S01"), "Cooking"),
        Titled(Made.Essay(Trip, "one", "S02"), "A trip"),
        Titled(Made.Essay($"𠮷田老師好！{Trip}", "two", "S03", level: "unknown"), "A trip"),
    ];

    [Fact]
    public async Task Flagged_essays_come_first_with_their_passages_and_never_reach_paper()
    {
        await OpenAsync(Batch, "essays");
        await Expect(Page.Locator("tbody td:first-child")).ToHaveTextAsync(["oneShared text", "twoShared text", "own"]);
        await GoAsync("overview");
        await Expect(Page.Locator("section").First).ToContainTextAsync("accuses nobody");
        await Page.Locator(".flagged").GetByText("S02 · Essay one").ClickAsync();
        await Page.GetByText("Show the passages").ClickAsync();

        await Expect(Page.Locator(".flags h2")).ToHaveTextAsync(["S02 · Essay one", "S03 · Essay two"]);
        var passages = await Page.Locator("mark.passage").AllTextContentsAsync();
        Assert.Equal([Trip[..^1], Trip[..^1]], passages.Select(text => text.TrimEnd('。')));
        await Page.EmulateMediaAsync(new() { Media = Media.Print });
        await Expect(Page.Locator(".flags")).ToBeHiddenAsync();
        await GoAsync("handback/S02");
        Assert.DoesNotMatch("Shared|S03|𠮷田", await Page.Locator(".sheet").InnerHTMLAsync());
    }

    [Fact]
    public async Task A_title_has_its_own_results_and_an_essay_says_why_it_has_no_score()
    {
        await OpenAsync(Batch, "overview");
        await Section("By title").GetByText("A trip").ClickAsync();
        await Expect(Section("Essays").Locator("tbody tr")).ToHaveCountAsync(2);
        await Section("Essays").GetByRole(AriaRole.Link, new() { Name = "two" }).ClickAsync();

        await Expect(Page.Locator(".essay footer")).ToContainTextAsync("No score, because the essay states no level.");
        await Page.GetByRole(AriaRole.Link, new() { Name = "繁體" }).ClickAsync();
        await Expect(Page.Locator(".essay footer")).ToContainTextAsync("沒有註明等級");
        await Expect(Page.Locator(".flags")).ToContainTextAsync("的內容也出現在");
    }

    [Fact]
    public async Task The_teachers_scores_are_set_beside_the_advisory_ones_with_the_essay_on_which_they_differ_most()
    {
        static GradedEssay Scored(int index) => Made.Essay("好", $"E{index}", $"S{index}").Annotated(null, score: $"{50 + index}") with
        {
            Score = new EssayScore(index == 29 ? 1 : 30 + index, "A2", new ScoreReasons(1, 2, 3, 4, 5)),
        };
        await OpenAsync(Enumerable.Range(0, 30).Select(Scored), "overview");

        await Expect(Section("The advisory score and")).ToContainTextAsync("The two agree closely.");
        await Expect(Page.GetByLabel("Where they differ most").Locator("tbody tr").First)
            .ToHaveTextAsync("S29 · Essay E29The teacher ranks it higher791");
    }

    [Fact]
    public async Task A_learner_with_more_errors_than_most_is_not_praised_and_too_few_learners_are_not_compared()
    {
        await OpenAsync(Enumerable.Range(0, 4).Select(index => Made.Counted(index * 3, 100, learner: $"S{index}")), "learner/S2");

        await Expect(Page.Locator("main > .callout")).ToContainTextAsync("More errors were found than in most essays at A2.");
        await GoAsync("overview");
        await Expect(Section("Where a group differs")).ToContainTextAsync("needs at least 5 learners");
    }

    private static GradedEssay Titled(GradedEssay graded, string title) => graded with { Essay = graded.Essay with { Title = title } };
}
