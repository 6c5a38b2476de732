using Microsoft.Playwright;

namespace Zhupi.Pipeline.Tests.Reports;

/// <summary>The Chromium or Chrome that is on the PATH, or that <c>CHROME_BIN</c> names; failing those, an installed Chrome.</summary>
public sealed class Chromium : IAsyncLifetime
{
    private const float Patience = 60_000;

    private IPlaywright playwright = null!;
    private IBrowser browser = null!;

    public async Task InitializeAsync()
    {
        var path = Environment.GetEnvironmentVariable("CHROME_BIN")
            ?? (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .SelectMany(_ => new[] { "chromium", "chromium-browser", "google-chrome" }, Path.Combine).FirstOrDefault(File.Exists);
        Assertions.SetDefaultExpectTimeout(Patience);
        playwright = await Playwright.CreateAsync();
        browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = path, Channel = path is null ? "chrome" : null });
    }

    /// <param name="complaints">Receives script errors and breaches of the page's content policy.</param>
    public async Task<IPage> NewPageAsync(List<string> complaints, BrowserNewPageOptions? device = null)
    {
        var page = await browser.NewPageAsync(device);
        page.SetDefaultTimeout(Patience);
        page.PageError += (_, error) => complaints.Add(error);
        page.Console += (_, message) => complaints.AddRange(message.Text.Contains("Content Security Policy") ? [message.Text] : []);
        return page;
    }

    public async Task DisposeAsync()
    {
        await browser.DisposeAsync();
        playwright.Dispose();
    }
}
