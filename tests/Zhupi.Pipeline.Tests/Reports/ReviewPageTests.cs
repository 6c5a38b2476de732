using System.IO.Compression;
using System.Net;
using Microsoft.Playwright;
using Zhupi.Pipeline.Tests.Support;
using static Microsoft.Playwright.Assertions;

namespace Zhupi.Pipeline.Tests.Reports;

[Collection(nameof(Served))]
public sealed class ReviewPageTests(EssaysToReview batch, Chromium chromium) : ReviewTest(batch, chromium), IClassFixture<EssaysToReview>
{
    [Fact]
    public async Task A_review_by_keyboard_changes_the_levels_total_outlives_a_regrade_and_goes_back_in_Word()
    {
        const string Markup = "<b>好</b>";
        var page = await OpenAsync();
        var errors = page.Locator(".tile", new() { HasText = "Errors found" }).Locator("dd").First;
        await page.Locator("nav").GetByText("Overview").PressAsync("Enter");
        await page.Locator(".rates").GetByText("A2").PressAsync("Enter");
        await Expect(errors).ToHaveTextAsync("3");
        await page.GotoAsync(Batch.PageUrl("essay/0"));
        await Expect(Text(page)).ToBeFocusedAsync();

        // Notes on 心, rejects 門, replaces 公園, and adds a word after it.
        await PressAsync(page, $"n “{Markup}” Enter x ArrowRight Shift+ArrowRight Shift+ArrowRight Enter “學校” Enter");
        await PressAsync(page, "ArrowRight i “了” Enter c “很清楚。” Tab “A-” Enter");
        await Expect(Text(page)).ToHaveTextAsync("謝謝你，我很高心。");
        await page.Locator("nav").GetByText("Overview").PressAsync("Enter");
        await Expect(page.Locator(".progress")).ToContainTextAsync("1 of 3");
        await Expect(page.Locator("section:has(h2:text('How often')) .total td")).ToHaveTextAsync(["50%", "2", "1", "0", "1", "2"]);
        await page.Locator(".rates").GetByText("A2").PressAsync("Enter");
        await Expect(errors).ToHaveTextAsync("4");

        var run = (string?)(await Batch.Server.GetAsync(Batch.StatusUrl))["run"];
        await Batch.Server.Http.PostAsync($"{Batch.StatusUrl}/reprocess", null);
        var regraded = await Batch.Server.WaitAsync(Batch.StatusUrl);
        Assert.Equal(("done", false), ((string?)regraded["state"], run == (string?)regraded["run"]));
        page = await OpenAsync();
        await Expect(page.Locator(".marks .kept .change")).ToHaveTextAsync(["心 → 興", "公園 → 學校", "+ 了"]);
        await Expect(page.Locator(".marks .remark")).ToHaveTextAsync(Markup);
        await Expect(page.GetByLabel("Comment")).ToHaveValueAsync("很清楚。");
        Assert.Equal([$"5 心>興 spelling {Markup}", "10 公園>學校 selection", "12 >了 missing"], await Batch.MarksAsync());

        await page.Locator("nav").GetByText("Hand back").PressAsync("Enter");
        var answers = await DownloadWordFileAsync(page);
        await page.GetByLabel("Hints only").CheckAsync();
        var hints = await DownloadWordFileAsync(page);
        Assert.All([answers, hints], document => Assert.Contains("很清楚。", document, StringComparison.Ordinal));
        Assert.Contains("學校", answers, StringComparison.Ordinal);
        Assert.DoesNotContain("學校", hints, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Sheets_have_the_reviews_that_were_made_or_withdrawn_elsewhere_after_the_page_was_opened()
    {
        var (desk, tablet) = (await OpenAsync(1), await OpenAsync());
        await PressAsync(tablet, "x c “很清楚。” Escape");
        await ExpectStateAsync(tablet, Saved);
        await Eventually.TrueAsync(async () => (string?)(await Batch.Server.GetAsync(Batch.EssayUrl(0)))["comment"] == "很清楚。");

        await desk.Locator("nav").GetByText("Hand back").ClickAsync();
        await Expect(desk.Locator(".sheet").First).ToContainTextAsync("很清楚。");
        await Expect(desk.Locator(".sheet").First.Locator("mark")).ToHaveTextAsync(["門"]);

        await Batch.WithdrawReviewsAsync();
        await desk.EvaluateAsync("dispatchEvent(new Event('focus'))");
        await Expect(desk.Locator(".sheet").First.Locator("mark")).ToHaveTextAsync(["心", "門"]);
    }

    [Fact]
    public async Task The_cursor_takes_a_character_of_two_units_whole()
    {
        var page = await OpenAsync();
        await PressAsync(page, $"{string.Join(' ', Enumerable.Repeat("ArrowLeft", 8))} Shift+ArrowRight Enter “吉” Enter");
        await PressAsync(page, "ArrowRight Shift+ArrowRight x");
        await ExpectStateAsync(page, Saved);

        Assert.Equal(["0 𠮷>吉 spelling", "2 田> redundant"], (await Batch.MarksAsync())[..2]);
        Assert.Equal(EssaysToReview.First, await Text(page).TextContentAsync());
    }

    [Fact]
    public async Task Undo_takes_back_each_step_and_at_last_the_review_itself()
    {
        var page = await OpenAsync();
        await PressAsync(page, "e “新” Enter x");
        await ExpectStateAsync(page, Saved);
        Assert.Equal(["5 心>新 spelling"], await Batch.MarksAsync());

        await PressAsync(page, "u Control+z");
        await ExpectStateAsync(page, "Not reviewed yet");
        Assert.Equal(HttpStatusCode.NotFound, (await Batch.Server.Http.GetAsync($"{Batch.EssayUrl(0)}/review")).StatusCode);
        await PressAsync(page, "Shift+U");
        await ExpectStateAsync(page, Saved);
        Assert.Equal(["5 心>新 spelling", "8 門>們 spelling"], await Batch.MarksAsync());
    }

    [Fact]
    public async Task Shortcuts_work_with_an_input_method_on_and_none_fires_while_it_composes()
    {
        var page = await OpenAsync();
        var input = await page.Context.NewCDPSessionAsync(page);
        Task SendAsync(string key, string code) => input.SendAsync(
            "Input.dispatchKeyEvent", new() { ["type"] = "rawKeyDown", ["key"] = key, ["code"] = code, ["windowsVirtualKeyCode"] = 229 });

        await SendAsync("Process", "KeyX");
        await SendAsync("ㄍ", "KeyE");
        await input.SendAsync("Input.imeSetComposition", new() { ["text"] = "men", ["selectionStart"] = 3, ["selectionEnd"] = 3 });
        await PressAsync(page, "Escape Control+Enter “悶”");

        // Safari sends the key that ended a composition after its end.
        await SendAsync("Escape", "Escape");
        await Expect(page.GetByLabel("Write instead of")).ToHaveValueAsync("悶");
        await PressAsync(page, "Enter c x f u");
        await ExpectStateAsync(page, Saved);
        Assert.Equal(["8 門>悶 spelling"], await Batch.MarksAsync());
        await Expect(page.GetByLabel("Comment")).ToHaveValueAsync("xfu");
    }

    [Fact]
    public async Task On_a_tablet_a_finger_rejects_a_mark_and_draws_along_words_to_add_one()
    {
        var page = await OpenAsync(device: new() { HasTouch = true, IsMobile = true, ViewportSize = new() { Width = 768, Height = 1024 } });
        await Text(page).GetByText("門").TapAsync();
        await Button(page, "Reject").TapAsync();
        var screen = await page.Context.NewCDPSessionAsync(page);
        foreach (var (type, character) in new[] { ("touchStart", "去"), ("touchMove", "公"), ("touchMove", "園"), ("touchEnd", "園") })
        {
            var box = (await Text(page).GetByText(character).BoundingBoxAsync())!;
            var finger = new Dictionary<string, float> { ["x"] = box.X + (box.Width / 2), ["y"] = box.Y + (box.Height / 2) };
            await screen.SendAsync("Input.dispatchTouchEvent", new() { ["type"] = type, ["touchPoints"] = new[] { finger } });
        }

        await Button(page, "Replace").TapAsync();
        await PressAsync(page, "“公園去”");
        await Button(page, "Done").TapAsync();
        await ExpectStateAsync(page, Saved);

        Assert.Equal(["5 心>興 spelling", "9 去公園>公園去 order"], await Batch.MarksAsync());
        Assert.Equal(768, await page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
        Assert.InRange((await Button(page, "Undo").BoundingBoxAsync())!.Height, 44, 60);
    }

    [Fact]
    public async Task A_less_sure_finding_counts_only_once_one_key_has_accepted_it()
    {
        var page = await OpenAsync(2);
        var sure = await Batch.MarksAsync(2);
        await PressAsync(page, "g “B” Escape");
        await ExpectStateAsync(page, Saved);
        Assert.Equal(sure, await Batch.MarksAsync(2));

        await Text(page).Locator("mark.offered").First.ClickAsync();
        await PressAsync(page, "Enter");
        await ExpectStateAsync(page, Saved);
        var offered = (await Batch.Server.GetAsync(Batch.EssayUrl(2)))["unsureFindings"]![0]!;
        Assert.StartsWith($"{offered["offset"]} ", Assert.Single((await Batch.MarksAsync(2)).Except(sure)), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_word_that_is_never_to_be_flagged_joins_the_schools_list_until_that_is_undone()
    {
        var page = await OpenAsync();
        await PressAsync(page, "w");
        await Expect(page.GetByLabel("Never flag this word")).ToHaveValueAsync("高心");
        await PressAsync(page, "Enter");
        await ExpectStateAsync(page, Saved);
        Assert.Equal(["高心"], await AllowedWordsAsync());
        Assert.Equal(["8 門>們 spelling"], await Batch.MarksAsync());

        await PressAsync(page, "]");
        await Expect(page.Locator(".marks .dropped .change")).ToHaveTextAsync("心 → 興");
        await PressAsync(page, "[");
        await Expect(Text(page)).ToHaveTextAsync(EssaysToReview.First);
        await page.RunAndWaitForResponseAsync(() => PressAsync(page, "u"), reply => reply.Url.Contains("allowed-words"));
        Assert.Empty(await AllowedWordsAsync());
    }

    [Fact]
    public async Task A_review_stays_readable_when_its_essay_has_changed_or_left_the_batch()
    {
        var page = await OpenAsync();
        await PressAsync(page, "c “初稿不錯。” Control+Enter");
        await page.GoBackAsync();
        await ExpectStateAsync(page, "✓ Reviewed, saved");
        try
        {
            await Batch.UploadAsync("𠮷田很高興。我們去公園。");
            page = await OpenAsync();

            await Expect(page.Locator(".earlier")).ToContainTextAsync("has changed since it was reviewed");
            await Expect(page.Locator(".earlier .text")).ToHaveTextAsync(EssaysToReview.First);
            await Expect(page.Locator(".earlier .comment dd")).ToHaveTextAsync("初稿不錯。");
            await ExpectStateAsync(page, "Not reviewed yet");

            // Too unlike it to be the same essay.
            await Batch.UploadAsync("吉田很高興。");
            page = await OpenAsync();
            await page.Locator("nav").GetByText("Notices").ClickAsync();
            await Expect(page.Locator("section:has(h2:text('Earlier reviews')) .text")).ToHaveTextAsync(EssaysToReview.First);
        }
        finally
        {
            await Batch.UploadAsync();
        }
    }

    [Fact]
    public async Task The_function_key_goes_with_every_call_and_link()
    {
        var page = await OpenAsync(query: "&code=a%2Bb%3D");
        var save = await page.RunAndWaitForRequestAsync(() => PressAsync(page, "x"), request => request.Method == "PUT");
        await ExpectStateAsync(page, Saved);
        await page.Locator("nav").GetByText("Hand back").ClickAsync();

        Assert.Equal("a+b=", save.Headers["x-functions-key"]);
        Assert.Contains("code=a%2Bb%3D", await page.GetByText("Download Word files").GetAttributeAsync("href"), StringComparison.Ordinal);
    }

    private async Task<IEnumerable<string>> AllowedWordsAsync() =>
        (await Batch.Server.GetAsync("/api/rules/allowed-words"))["words"]!.AsArray().Select(word => (string)word!);

    /// <returns>The XML of the first learner's document.</returns>
    private static async Task<string> DownloadWordFileAsync(IPage page)
    {
        var download = await page.RunAndWaitForDownloadAsync(() => page.GetByText("Download Word files").PressAsync("Enter"));
        using var zip = ZipFile.OpenRead(await download.PathAsync());
        Assert.Equal(3, zip.Entries.Count);
        using var document = new ZipArchive(zip.Entries.Single(entry => entry.Name.Contains("S01", StringComparison.Ordinal)).Open());
        using var reader = new StreamReader(document.GetEntry("word/document.xml")!.Open());
        return await reader.ReadToEndAsync();
    }
}
