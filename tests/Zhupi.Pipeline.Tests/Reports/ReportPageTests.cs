using System.Text.RegularExpressions;
using Microsoft.Playwright;
using Zhupi.Checking.Explaining;
using Zhupi.Grading.Essays;
using Zhupi.Grading.Localization;
using Zhupi.Grading.Scoring;
using Zhupi.Grading.Tests;
using Zhupi.Grading.Usage;
using static Microsoft.Playwright.Assertions;

namespace Zhupi.Pipeline.Tests.Reports;

[Collection(nameof(Served))]
public sealed class ReportPageTests(Chromium chromium) : IAsyncLifetime
{
    private static readonly string[] Pages =
        ["overview", "learners", "essays", "notices", "level/A2", "l1/English", "class/Class 1", "learner/S0", "essay/0"];

    private readonly string file = Path.Combine(Directory.CreateTempSubdirectory().FullName, "report.html");
    private readonly List<string> complaints = [];
    private IPage page = null!;

    // Sixty learners, the first with two essays; English speakers make more errors with 了.
    private static IEnumerable<GradedEssay> Class => Enumerable.Range(0, 61).Select(index =>
        Made.Essay(
            Made.EveryType + string.Concat(Enumerable.Repeat("吃[了>:le]飯，", (index % 2 * 4) + (index == 7 ? 3 : 0))),
            $"E{index}",
            $"S{index % 60}",
            index % 3 == 0 ? "A2" : "B1",
            index % 2 == 1 ? "English" : "Japanese",
            day: index + 1).Annotated($"Name {index % 60}", $"Class {index % 2}", $"{70 + (index % 20)}") with
        {
            Score = new EssayScore(index, "A2", new ScoreReasons(10, 20, 30, 40, 50)),
            LeUses = [new LeUse(0, LeKind.Le1, LePattern.VerbLeObject)],
            OneClassifier = new OneClassifierUses(index % 2, 0),
        });

    public async Task InitializeAsync()
    {
        page = await chromium.NewPageAsync(complaints);
        page.Request += (_, request) => complaints.AddRange(request.Url.StartsWith("file:", StringComparison.Ordinal) ? [] : [request.Url]);
    }

    public async Task DisposeAsync()
    {
        await page.CloseAsync();
        Directory.Delete(Path.GetDirectoryName(file)!, recursive: true);
        Assert.Empty(complaints);
    }

    [Fact]
    public async Task Every_type_of_error_is_marked_in_red_in_the_essay_as_it_was_written()
    {
        await OpenAsync(Class, "essay/0");

        Assert.Equal(Class.First().Essay.Text, await page.Locator(".text").TextContentAsync());
        await Expect(page.Locator(".text mark")).ToHaveTextAsync(["心", "是", "", "做", "學習在台北"]);
        await Expect(page.Locator(".text mark.spelling")).ToHaveCSSAsync("color", "rgb(196, 38, 29)");
        await Expect(page.Locator(".text mark.missing")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task A_mark_is_explained_on_hover_and_on_focus()
    {
        await OpenAsync(Class, "essay/0");
        var tooltip = page.GetByRole(AriaRole.Tooltip);

        await page.Locator(".text mark").First.HoverAsync();
        await Expect(tooltip).ToContainTextAsync("Write “興” for “心”");
        await page.Mouse.MoveAsync(0, 0);
        await Expect(tooltip).ToBeHiddenAsync();

        await page.Locator(".text mark").Nth(1).FocusAsync();
        await page.Keyboard.PressAsync("Tab");
        await Expect(tooltip).ToContainTextAsync("Add “本”");
        await page.Keyboard.PressAsync("Escape");
        await Expect(tooltip).ToBeHiddenAsync();
    }

    [Fact]
    public async Task Learners_are_sorted_searched_and_opened_by_keyboard_and_the_table_keeps_its_place()
    {
        await OpenAsync(Class, "learners");
        var first = page.Locator(".list tbody tr a").First;

        await page.GetByRole(AriaRole.Button, new() { Name = "Errors found" }).PressAsync("Enter");
        await Expect(first).ToHaveTextAsync("S7");
        await page.GetByRole(AriaRole.Button, new() { Name = "Next" }).PressAsync("Enter");
        await Expect(page.GetByRole(AriaRole.Status)).ToHaveTextAsync("51–60 of 60");
        await page.GetByRole(AriaRole.Searchbox).FillAsync("japanese a2");
        await Expect(page.GetByRole(AriaRole.Status)).ToHaveTextAsync("1–10 of 10");

        await first.PressAsync("Enter");
        await Expect(page.Locator("article")).ToHaveCountAsync(2);
        await Expect(page.Locator("main")).ToContainTextAsync("in 2 of 2 essays");
        await page.GoBackAsync();
        await Expect(page.GetByRole(AriaRole.Searchbox)).ToHaveValueAsync("japanese a2");
    }

    [Fact]
    public async Task The_overview_charts_the_groups_and_names_a_real_difference()
    {
        await OpenAsync(Class, "overview");

        await Expect(Section("By level").Locator("tbody th a")).ToHaveTextAsync(["A2", "B1"]);
        await Expect(Section("By native language").Locator(".whisker")).ToHaveCountAsync(2);
        await Expect(Section("Errors by type").Locator(".bar")).ToHaveCountAsync(5);
        await Expect(Section("Where a group differs").Locator("tr", new() { HasText = "English了" })).ToContainTextAsync("more");
    }

    [Theory]
    [InlineData(Language.English)]
    [InlineData(Language.SimplifiedChinese)]
    public async Task Every_page_fits_a_phone_and_has_no_holes(Language language)
    {
        await page.SetViewportSizeAsync(360, 740);
        await OpenAsync(Class, "nowhere/%", language);
        foreach (var address in Pages)
        {
            await GoAsync(address);

            Assert.Equal((address, 360), (address, await page.EvaluateAsync<int>("document.documentElement.scrollWidth")));
            Assert.DoesNotMatch(@"undefined|NaN|null|\[object|\{\d\}|no such page|没有这一页", await page.Locator("main").InnerTextAsync());
        }
    }

    [Fact]
    public async Task In_print_the_notes_stand_beside_the_essay_and_a_table_is_not_cut_at_its_page()
    {
        await OpenAsync(Class, "learners");
        await page.EmulateMediaAsync(new() { Media = Media.Print });
        await page.EvaluateAsync(
            "addEventListener('beforeprint', () => window.printedRows = document.querySelectorAll('tbody tr').length)");
        await page.PdfAsync();

        Assert.Equal(60, await page.EvaluateAsync<int>("window.printedRows"));
        await Expect(page.Locator("nav")).ToBeHiddenAsync();
        await GoAsync("essay/0");
        await Expect(page.Locator(".notes li:visible")).ToHaveCountAsync(5);
    }

    [Fact]
    public async Task Names_classes_and_the_teachers_scores_are_shown_and_searched()
    {
        await OpenAsync([Made.Essay("好").Annotated("王小明", "甲班", "A-"), Made.Essay("好", "2", "S02").Annotated("李大華", "乙班", "85")], "essays");

        foreach (var words in new[] { "小明", "甲班", "a-" })
        {
            await page.GetByRole(AriaRole.Searchbox).FillAsync(words);
            await Expect(page.Locator(".list tbody tr")).ToContainTextAsync([new Regex("王小明甲班.*A-")]);
            await Expect(page.GetByRole(AriaRole.Status)).ToHaveTextAsync("1–1 of 1");
        }
    }

    [Fact]
    public async Task A_saved_report_switches_its_language_and_keeps_its_place()
    {
        await File.WriteAllBytesAsync(file, await Made.FileAsync("html", Class, warning: Message.Of("essay.empty")));
        await page.GotoAsync($"{new Uri(file)}");
        await GoAsync("learner/S0");
        await page.GetByRole(AriaRole.Link, new() { Name = "简体" }).ClickAsync();

        await Expect(page.Locator(".lead")).ToContainTextAsync("日语");
        await Expect(page.Locator(".back")).ToHaveCountAsync(0);
        Assert.DoesNotMatch("Write|Delete|Errors|Japanese", await page.Locator("main").InnerTextAsync());
        await GoAsync("overview");
        Assert.DoesNotMatch("Write|Delete|Errors|Japanese", await page.Locator("main").InnerTextAsync());
        await GoAsync("notices");
        await Expect(page.Locator("main")).ToContainTextAsync("作文是空的。");
    }

    [Fact]
    public async Task Users_text_stays_text()
    {
        const string Markup = "</script><img src=x onerror=alert(1)><!-- &amp; \"' {0} $&";
        var essay = Made.Essay($"{Markup}高[心>興:similar-sound]", Markup, Markup, l1: "__proto__");
        await OpenAsync(
            [essay with { Essay = essay.Essay with { Title = Markup } }, Made.Essay("好", learner: "constructor", l1: Markup)], "overview");
        await Expect(Section("By native language").Locator("tbody th a")).ToHaveTextAsync([Markup, "__proto__"]);
        await Section("Learners").GetByRole(AriaRole.Link, new() { Name = Markup }).ClickAsync();

        await Expect(page.Locator(".text")).ToHaveTextAsync($"{Markup}高心");
        await Expect(page.Locator("h3")).ToHaveTextAsync(Markup);
        await Expect(page.Locator("img")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task A_large_batch_draws_no_more_than_a_small_one()
    {
        await OpenAsync(Enumerable.Range(0, 2267).Select(index => Made.Essay(Made.EveryType, $"{index}", $"L{index}")), "learners");
        await page.GetByRole(AriaRole.Searchbox).FillAsync("L2266");

        await Expect(page.Locator(".list tbody a")).ToHaveTextAsync(["L2266"]);
        await GoAsync("overview");
        Assert.InRange(await page.Locator("*").CountAsync(), 100, 2000);
    }

    [Fact]
    public async Task Finding_nothing_is_not_passed_off_as_being_right()
    {
        await OpenAsync([Made.Essay("很好。", learner: "unknown", level: "unknown", l1: "unknown")], "overview");

        await Expect(page.Locator("main")).ToContainTextAsync("That does not mean that there are none.");
        await Expect(page.Locator("h1 .tag")).ToHaveTextAsync("small sample");
    }

    [Fact]
    public async Task A_batch_of_only_rejected_rows_opens_on_their_causes()
    {
        await OpenAsync([], "");

        await Expect(Section("Not graded")).ToContainTextAsync("It has no Chinese character.");
    }

    private ILocator Section(string title) => page.Locator($"section:has(h2:text-matches('^{title}'))");

    private async Task OpenAsync(IEnumerable<GradedEssay> essays, string address, Language language = Language.English)
    {
        await File.WriteAllBytesAsync(file, await Made.FileAsync("html", essays, language));
        await page.GotoAsync($"{new Uri(file)}#/{address}");
        await Expect(page.Locator("h1")).ToBeVisibleAsync();
    }

    private async Task GoAsync(string address) => await page.EvaluateAsync(
        "hash => new Promise(drawn => { addEventListener('hashchange', () => drawn(), { once: true }); location.hash = hash; })",
        $"#/{address}");
}
