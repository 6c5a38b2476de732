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
public sealed class ReportPageTests(Chromium chromium) : ReportFileTest(chromium)
{
    private static readonly string[] Pages =
    [
        "overview", "learners", "essays", "notices", "level/A2", "l1/English", "class/Class 1", "learner/S0", "essay/0", "handback",
        "sentences/category=le",
    ];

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

    [Fact]
    public async Task Every_type_of_error_is_marked_in_red_in_the_essay_as_it_was_written()
    {
        await OpenAsync(Class, "essay/0");

        Assert.Equal(Class.First().Essay.Text, await Page.Locator(".text").TextContentAsync());
        await Expect(Page.Locator(".text mark")).ToHaveTextAsync(["心", "是", "", "做", "學習在台北"]);
        await Expect(Page.Locator(".text mark.spelling")).ToHaveCSSAsync("color", "rgb(196, 38, 29)");
        await Expect(Page.Locator(".text mark.missing")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task A_mark_is_explained_on_hover_and_on_focus()
    {
        await OpenAsync(Class, "essay/0");
        var tooltip = Page.GetByRole(AriaRole.Tooltip);

        await Page.Locator(".text mark").First.HoverAsync();
        await Expect(tooltip).ToContainTextAsync("Write “興” for “心”");
        await Page.Mouse.MoveAsync(0, 0);
        await Expect(tooltip).ToBeHiddenAsync();

        await Page.Locator(".text mark").Nth(1).FocusAsync();
        await Page.Keyboard.PressAsync("Tab");
        await Expect(tooltip).ToContainTextAsync("Add “本”");
        await Page.Keyboard.PressAsync("Escape");
        await Expect(tooltip).ToBeHiddenAsync();
    }

    [Fact]
    public async Task Learners_are_sorted_searched_and_opened_by_keyboard_and_the_table_keeps_its_place()
    {
        await OpenAsync(Class, "learners");
        var first = Page.Locator(".list tbody tr a").First;

        await Page.GetByRole(AriaRole.Button, new() { Name = "Errors found" }).PressAsync("Enter");
        await Expect(first).ToHaveTextAsync("S7");
        await Page.GetByRole(AriaRole.Button, new() { Name = "Next" }).PressAsync("Enter");
        await Expect(Page.GetByRole(AriaRole.Status)).ToHaveTextAsync("51–60 of 60");
        await Page.GetByRole(AriaRole.Searchbox).FillAsync("japanese a2");
        await Expect(Page.GetByRole(AriaRole.Status)).ToHaveTextAsync("1–10 of 10");

        await first.PressAsync("Enter");
        await Expect(Page.Locator("article")).ToHaveCountAsync(2);
        await Expect(Page.Locator("main")).ToContainTextAsync("in 2 of 2 essays");
        await Page.GoBackAsync();
        await Expect(Page.GetByRole(AriaRole.Searchbox)).ToHaveValueAsync("japanese a2");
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

    [Fact]
    public async Task A_category_and_a_common_error_open_all_their_sentences_within_their_group()
    {
        await OpenAsync(Class, "level/A2");
        await Section("Errors by category").GetByRole(AriaRole.Link, new() { Name = "Measure word" }).ClickAsync();
        await Expect(Page.Locator(".sentence")).ToHaveTextAsync(Enumerable.Repeat("我買了三書。", 21));
        await Page.GetByLabel("Hide the marks and names").CheckAsync();
        Assert.DoesNotMatch("Measure word|本|Name 3", await Page.Locator("main").InnerTextAsync());

        await GoAsync("overview");
        await Section("Commonest errors").Locator("tr", new() { HasText = "心 → 興" }).GetByText("61× in 61 essays").ClickAsync();
        await Expect(Page.GetByRole(AriaRole.Status)).ToHaveTextAsync("1–50 of 61");
        await Expect(Page.Locator(".sentence").First).ToHaveTextAsync("我很高心。");
    }

    [Fact]
    public async Task A_common_misspelling_is_explained_with_the_word_that_was_meant()
    {
        var essay = Made.Essay("高[心>興:similar-sound]");
        var reason = new LocalizedText("高興 gāoxìng", "高興（gāoxìng）", "高兴（gāoxìng）");
        await OpenAsync([essay with { Findings = [essay.Findings[0] with { Reason = reason }] }], "overview");

        await Expect(Section("Commonest errors")).ToContainTextAsync("高興 gāoxìng");
    }

    [Fact]
    public async Task Progress_is_by_essay_in_the_order_of_their_dates()
    {
        await OpenAsync([Made.Essay("好", "late", day: 9), Made.Essay("好", "early", day: 2)], "learner/S01");

        await Expect(Section("Progress").Locator("tbody th")).ToHaveTextAsync(["Essay early2026-03-02", "Essay late2026-03-09"]);
    }

    [Theory]
    [InlineData(Language.English)]
    [InlineData(Language.SimplifiedChinese)]
    public async Task Every_page_fits_a_phone_and_has_no_holes(Language language)
    {
        await Page.SetViewportSizeAsync(360, 740);
        await OpenAsync(Class, "nowhere/%", language);
        foreach (var address in Pages)
        {
            await GoAsync(address);

            Assert.Equal((address, 360), (address, await Page.EvaluateAsync<int>("document.documentElement.scrollWidth")));
            Assert.DoesNotMatch(@"undefined|NaN|null|\[object|\{\d\}|no such page|没有这一页", await Page.Locator("main").InnerTextAsync());
        }
    }

    [Fact]
    public async Task In_print_the_notes_stand_beside_the_essay_and_a_table_is_not_cut_at_its_page()
    {
        await OpenAsync(Class, "learners");
        await Page.EmulateMediaAsync(new() { Media = Media.Print });
        await Page.EvaluateAsync(
            "addEventListener('beforeprint', () => window.printedRows = document.querySelectorAll('tbody tr').length)");
        await Page.PdfAsync();

        Assert.Equal(60, await Page.EvaluateAsync<int>("window.printedRows"));
        await Expect(Page.Locator("nav")).ToBeHiddenAsync();
        await GoAsync("essay/0");
        await Expect(Page.Locator(".notes li:visible")).ToHaveCountAsync(5);
    }

    [Fact]
    public async Task Names_classes_and_the_teachers_scores_are_shown_and_searched()
    {
        await OpenAsync([Made.Essay("好").Annotated("王小明", "甲班", "A-"), Made.Essay("好", "2", "S02").Annotated("李大華", "乙班", "85")], "essays");

        foreach (var words in new[] { "小明", "甲班", "a-" })
        {
            await Page.GetByRole(AriaRole.Searchbox).FillAsync(words);
            await Expect(Page.Locator(".list tbody tr")).ToContainTextAsync([new Regex("王小明甲班.*A-")]);
            await Expect(Page.GetByRole(AriaRole.Status)).ToHaveTextAsync("1–1 of 1");
        }
    }

    [Fact]
    public async Task A_saved_report_switches_its_language_and_keeps_its_place()
    {
        await OpenAsync(Class, "", warning: Message.Of("essay.empty"));
        await GoAsync("learner/S0");
        await Page.GetByRole(AriaRole.Link, new() { Name = "简体" }).ClickAsync();

        await Expect(Page.Locator(".lead")).ToContainTextAsync("日语");
        await Expect(Page.Locator(".back")).ToHaveCountAsync(0);
        Assert.DoesNotMatch("Write|Delete|Errors|Japanese", await Page.Locator("main").InnerTextAsync());
        await GoAsync("overview");
        Assert.DoesNotMatch("Write|Delete|Errors|Japanese", await Page.Locator("main").InnerTextAsync());
        await GoAsync("notices");
        await Expect(Page.Locator("main")).ToContainTextAsync("作文是空的。");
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

        await Expect(Page.Locator(".text")).ToHaveTextAsync($"{Markup}高心");
        await Expect(Page.Locator("h3")).ToHaveTextAsync(Markup);
        await Expect(Page.Locator("img")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task A_large_batch_draws_no_more_than_a_small_one()
    {
        await OpenAsync(Enumerable.Range(0, 2267).Select(index => Made.Essay(Made.EveryType, $"{index}", $"L{index}")), "learners");
        await Page.GetByRole(AriaRole.Searchbox).FillAsync("L2266");

        await Expect(Page.Locator(".list tbody a")).ToHaveTextAsync(["L2266"]);
        await GoAsync("overview");
        Assert.InRange(await Page.Locator("*").CountAsync(), 100, 2000);
    }

    [Fact]
    public async Task Finding_nothing_is_not_passed_off_as_being_right()
    {
        await OpenAsync([Made.Essay("很好。", learner: "unknown", level: "unknown", l1: "unknown")], "overview");

        await Expect(Page.Locator("main")).ToContainTextAsync("That does not mean that there are none.");
        await Expect(Page.Locator("h1 .tag")).ToHaveTextAsync("small sample");
    }

    [Fact]
    public async Task A_batch_of_only_rejected_rows_opens_on_their_causes()
    {
        await OpenAsync([], "");

        await Expect(Section("Not graded")).ToContainTextAsync("It has no Chinese character.");
    }
}
