using Microsoft.Playwright;
using Zhupi.Checking.Explaining;
using Zhupi.Grading.Essays;
using Zhupi.Grading.Localization;
using Zhupi.Grading.Tests;
using static Microsoft.Playwright.Assertions;

namespace Zhupi.Pipeline.Tests.Reports;

/// <summary>A test of report.html as a file, which must call no server.</summary>
public abstract class ReportFileTest(Chromium chromium) : IAsyncLifetime
{
    private readonly string file = Path.Combine(Directory.CreateTempSubdirectory().FullName, "report.html");
    private readonly List<string> complaints = [];

    protected IPage Page { get; private set; } = null!;

    public async Task InitializeAsync()
    {
        Page = await chromium.NewPageAsync(complaints);
        Page.Request += (_, request) => complaints.AddRange(request.Url.StartsWith("file:", StringComparison.Ordinal) ? [] : [request.Url]);
    }

    public async Task DisposeAsync()
    {
        await Page.CloseAsync();
        Directory.Delete(Path.GetDirectoryName(file)!, recursive: true);
        Assert.Empty(complaints);
    }

    protected ILocator Section(string title) => Page.Locator($"section:has(h2:text-matches('^{title}'))");

    private protected async Task OpenAsync(
        IEnumerable<GradedEssay> essays, string address, Language language = Language.English, Message? warning = null)
    {
        await File.WriteAllBytesAsync(file, await Made.FileAsync("html", essays, language, warning));
        await Page.GotoAsync($"{new Uri(file)}#/{address}");
        await Expect(Page.Locator("h1")).ToBeVisibleAsync();
    }

    protected async Task GoAsync(string address) => await Page.EvaluateAsync(
        "hash => new Promise(drawn => { addEventListener('hashchange', () => drawn(), { once: true }); location.hash = hash; })",
        $"#/{address}");
}
