using Microsoft.Playwright;
using Zhupi.Pipeline.Tests.Support;
using static Microsoft.Playwright.Assertions;

namespace Zhupi.Pipeline.Tests.Reports;

[Collection(nameof(Served))]
public sealed class ReviewSavingTests(EssaysToReview batch, Chromium chromium) : ReviewTest(batch, chromium), IClassFixture<EssaysToReview>
{
    private const string Saves = "**/review?*";

    [Theory]
    [InlineData("1", "5 心>新 spelling 心 → 欣", "乙\n甲")]
    [InlineData("2", "5 心>新 spelling|8 門>們 spelling", "乙")]
    [InlineData("3", "5 心>欣 spelling", "甲")]
    [InlineData("2 u", "5 心>欣 spelling", "甲")]
    [InlineData("3 u", "5 心>新 spelling|8 門>們 spelling", "乙")]
    public async Task The_second_of_two_teachers_chooses_and_can_get_back_what_was_not_chosen(string keys, string marks, string comment)
    {
        var (first, second) = (await OpenAsync(), await OpenAsync());
        await PressAsync(first, "e “欣” Enter x c “甲”");
        await ExpectStateAsync(first, Saved);
        await PressAsync(second, "e “新” Enter c “乙” Escape");

        await Expect(second.Locator(".conflict .comment dd")).ToHaveTextAsync("甲");
        Assert.Equal(["5 心>欣 spelling"], await Batch.MarksAsync());
        await PressAsync(second, keys);
        await ExpectStateAsync(second, Saved);
        Assert.Equal(marks.Split('|'), await Batch.MarksAsync());
        Assert.Equal(comment, (string?)(await Batch.Server.GetAsync(Batch.EssayUrl(0)))["comment"]);
    }

    [Fact]
    public async Task A_failed_save_shows_on_every_page_warns_against_leaving_and_is_tried_again()
    {
        var page = await OpenAsync();
        await page.RouteAsync(Saves, route => route.FulfillAsync(new() { Status = 503, Json = new { detail = "Storage is down." } }));
        await PressAsync(page, "x f");
        await Expect(Text(page)).ToHaveTextAsync("謝謝你，我很高心。");
        await Expect(page.Locator(".unsaved")).ToContainTextAsync("Storage is down.");

        var warning = new TaskCompletionSource<IDialog>();
        page.Dialog += (_, dialog) => warning.TrySetResult(dialog);
        await page.EvaluateAsync("setTimeout(() => location.reload())");
        var asked = await warning.Task.WaitAsync(Eventually.Patience);
        Assert.Equal("beforeunload", asked.Type);
        await asked.DismissAsync();

        await page.UnrouteAsync(Saves);
        await Expect(page.Locator(".unsaved")).ToBeEmptyAsync();
        Assert.Equal(["8 門>們 spelling"], await Batch.MarksAsync());
    }

    [Fact]
    public async Task A_save_whose_answer_is_lost_is_no_conflict()
    {
        var page = await OpenAsync();
        await page.RouteAsync(
            Saves,
            async route =>
            {
                await route.FetchAsync();
                await route.AbortAsync();
            },
            new() { Times = 1 });
        await page.RunAndWaitForRequestAsync(() => PressAsync(page, "e “新” Enter"), request => request.Method == "PUT");
        await PressAsync(page, "x");

        await ExpectStateAsync(page, Saved);
        Assert.Equal(["5 心>新 spelling"], await Batch.MarksAsync());
    }
}
