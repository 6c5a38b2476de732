using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Zhupi.Pipeline.Tests.Reports;

/// <summary>A test in which teachers open <see cref="EssaysToReview"/>. It leaves no review behind.</summary>
public abstract class ReviewTest(EssaysToReview batch, Chromium chromium) : IAsyncLifetime
{
    protected const string Saved = "Saved, not finished";

    private readonly List<string> complaints = [];
    private readonly List<IPage> pages = [];

    protected EssaysToReview Batch => batch;

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        await Task.WhenAll(pages.Select(page => page.CloseAsync()));
        await batch.WithdrawReviewsAsync();
        Assert.True(complaints is [], string.Join('\n', complaints));
    }

    protected async Task<IPage> OpenAsync(int essay = 0, string query = "", BrowserNewPageOptions? device = null)
    {
        var page = await chromium.NewPageAsync(complaints, device);
        pages.Add(page);
        await page.GotoAsync(batch.PageUrl($"essay/{essay}", query));
        await Expect(Text(page)).ToBeFocusedAsync();
        return page;
    }

    protected static ILocator Text(IPage page) => page.Locator(".paper .text");

    protected static ILocator Button(IPage page, string name) => page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    protected static Task ExpectStateAsync(IPage page, string state) => Expect(page.Locator(".saving")).ToHaveTextAsync(state);

    /// <param name="keys">With spaces between them. One in quotation marks is text, which an input method enters.</param>
    protected static async Task PressAsync(IPage page, string keys)
    {
        foreach (var key in keys.Split(' '))
        {
            await (key is ['“', .. var text, '”'] ? page.Keyboard.InsertTextAsync(text) : page.Keyboard.PressAsync(key));
        }
    }
}
