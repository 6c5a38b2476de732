using System.Text;
using System.Text.RegularExpressions;
using UglyToad.PdfPig;
using Zhupi.Grading.Essays;
using Zhupi.Grading.Scoring;
using Zhupi.Grading.Tests;
using static Microsoft.Playwright.Assertions;

namespace Zhupi.Pipeline.Tests.Reports;

[Collection(nameof(Served))]
public sealed class HandbackPageTests(Chromium chromium) : ReportFileTest(chromium)
{
    private static GradedEssay Reviewed
    {
        get
        {
            var graded = Made.Essay(Made.EveryType) with { Score = new EssayScore(73, "A2", new ScoreReasons(10, 20, 30, 40, 50)) };
            Mark[] marks = [new(graded.Findings[0], "<i>xing</i>"), .. graded.Findings.Skip(1).Select(finding => new Mark(finding))];
            return graded.With(new Review(marks) { Comment = "Clearly told.", Grade = "B+", Shown = graded.Findings });
        }
    }

    [Fact]
    public async Task Print_all_gives_each_learner_a_sheet_with_nobody_elses_words_and_no_address()
    {
        // More than the page shows before it prints. Essays that name nobody may be different people's.
        var others = Enumerable.Range(10, 32).Select(index => Made.Essay($"word{index}", $"{index}", index < 12 ? "unknown" : $"L{index}"));
        await OpenAsync([Reviewed, .. others, Made.Essay("word99", "99", "L41")], "handback");
        using var pdf = PdfDocument.Open(await Page.PdfAsync(new() { DisplayHeaderFooter = true }));
        var sheets = pdf.GetPages().Select(sheet => sheet.Text.Normalize(NormalizationForm.FormKC)).ToList();

        Assert.Equal(
            ["", .. Enumerable.Range(10, 31).Select(index => $"word{index}"), "word41word99"],
            sheets.Select(sheet => string.Concat(Regex.Matches(sheet, @"word\d\d"))));
        Assert.Matches(@"^S01.*<i>xing</i>.*Clearly told\..*B\+", sheets[0]);
        Assert.Equal(sheets[1..], sheets.Where(sheet => sheet.Contains("A program made these marks", StringComparison.Ordinal)));
        Assert.DoesNotMatch("73|%|sure|score|Zhupi|file:", string.Concat(sheets));
    }

    [Fact]
    public async Task Hints_give_the_place_and_the_type_and_no_answer()
    {
        await OpenAsync([Reviewed], "handback");
        var answers = new Regex("興|本|開|在台北學習|xing|Measure");
        Assert.Matches(answers, await Page.Locator(".sheet").InnerHTMLAsync());
        await Page.GetByLabel("Hints only").CheckAsync();

        await Expect(Page.Locator(".sheet mark")).ToHaveTextAsync(["心", "是", "", "做", "學習在台北"]);
        await Expect(Page.Locator(".sheet li")).ToHaveTextAsync(
            ["Wrong character", "Redundant word", "Missing word", "Wrong word", "Word order"]);
        await Expect(Page.Locator(".sheet dd")).ToHaveTextAsync(["Clearly told.", "B+"]);
        Assert.DoesNotMatch(answers, await Page.Locator(".sheet").InnerHTMLAsync());
    }

    [Fact]
    public async Task A_saved_report_shows_reviews_and_says_how_to_make_one()
    {
        await OpenAsync([Reviewed, Made.Essay("很好。", "2", "S02")], "overview");
        await Expect(Page.Locator(".progress")).ToContainTextAsync(new Regex("1 of 2.*run zhupi serve"));
        await GoAsync("essay/0");

        await Expect(Page.Locator(".remark")).ToHaveTextAsync("<i>xing</i>");
        await Expect(Page.Locator(".words dd")).ToHaveTextAsync(["Clearly told.", "B+"]);
        await Expect(Page.Locator("main button")).ToHaveCountAsync(0);
    }
}
