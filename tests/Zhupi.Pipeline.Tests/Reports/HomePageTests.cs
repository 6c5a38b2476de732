using Microsoft.Playwright;
using Zhupi.Grading.Tests.Intake;
using static Microsoft.Playwright.Assertions;

namespace Zhupi.Pipeline.Tests.Reports;

[Collection(nameof(Served))]
public sealed class HomePageTests(ServedBatches served, Chromium chromium) : IAsyncLifetime
{
    private readonly List<string> complaints = [];
    private IPage page = null!;

    public async Task InitializeAsync()
    {
        page = await chromium.NewPageAsync(complaints);
        page.Dialog += (_, dialog) => dialog.AcceptAsync();
        await page.GotoAsync(served.Server.Http.BaseAddress!.ToString());
    }

    public async Task DisposeAsync()
    {
        await page.CloseAsync();
        Assert.Empty(complaints);
    }

    [Fact]
    public async Task A_dropped_file_is_graded_and_its_report_opens()
    {
        await DropAsync(("<i>期中 #1.csv", Batch.Bytes("learner_id,text\nS09,我很高心。\n")));
        await Button("Grade").ClickAsync();
        await Row("<i>期中 #1").GetByText("Open report").ClickAsync();
        await Expect(page.Locator("h1")).ToContainTextAsync("<i>期中 #1");
        await page.GetByRole(AriaRole.Link, new() { Name = "S09", Exact = true }).ClickAsync();
        await Expect(page.Locator(".text mark")).ToHaveTextAsync("心");

        await page.GotoAsync(served.Server.Http.BaseAddress!.ToString());
        await DeleteAsync("<i>期中 #1");
    }

    [Fact]
    public async Task Five_Word_files_go_from_one_drop_through_a_preview_to_one_report()
    {
        string[] names = ["王小明", "李大華", "陳美玲", "林志豪", "張雅婷"];
        var essay = OfficeFiles.Docx(OfficeFiles.Paragraphs("我很高心。"));
        await DropAsync([.. names.Select((name, index) => ($"我的週末_11300{index}_{name}.docx", essay))]);

        await Expect(page.Locator(".preview td.name")).ToHaveTextAsync(names);
        await Expect(page.GetByLabel("Name of the batch")).ToHaveValueAsync("我的週末");
        await Expect(Row("我的週末")).ToHaveCountAsync(0);
        await page.GetByLabel("Name of the batch").FillAsync("week 3.1");
        await page.GetByLabel("Level, where").SelectOptionAsync("B1");
        await page.GetByLabel("Class, where").FillAsync("甲班");
        await page.GetByLabel("Sensitivity").SelectOptionAsync("thorough");
        await Button("Grade").ClickAsync();
        await Row("week 3.1").GetByText("Open report").ClickAsync();

        await Expect(page.Locator(".tile", new() { HasText = "Learners: 5" })).ToContainTextAsync("Essays5");
        await Expect(page.Locator("section:has(h2:text('By class')) tbody th a")).ToHaveTextAsync(["甲班"]);
        await page.GetByRole(AriaRole.Searchbox, new() { Name = "Search by id" }).FillAsync("美玲");
        await page.Locator(".searchable").GetByRole(AriaRole.Link, new() { Name = "113002", Exact = true }).ClickAsync();
        await Expect(page.Locator("h1")).ToContainTextAsync("陳美玲");
        await Expect(page.Locator(".lead")).ToHaveTextAsync("113002 · 甲班 · B1");
        await Expect(page.Locator(".text mark")).ToHaveTextAsync("心");

        await page.GetByRole(AriaRole.Link, new() { Name = "‹ Batches" }).ClickAsync();
        await DeleteAsync("week 3.1");
    }

    [Fact]
    public async Task A_folder_is_one_batch_and_gives_it_its_name()
    {
        var folder = Directory.CreateTempSubdirectory();
        File.WriteAllText(Path.Combine(folder.CreateSubdirectory("Unit 2/B1").FullName, "S07.txt"), "我很好。");
        await page.Locator("input[webkitdirectory]").SetInputFilesAsync(Path.Combine(folder.FullName, "Unit 2"));

        await Expect(page.Locator(".preview td.level")).ToHaveTextAsync("B1");
        await Expect(page.GetByLabel("Name of the batch")).ToHaveValueAsync("Unit 2");
        folder.Delete(recursive: true);
    }

    [Fact]
    public async Task A_file_that_cannot_be_graded_says_why_in_the_chosen_language_and_another_column_can_be_picked()
    {
        await page.GetByRole(AriaRole.Link, new() { Name = "繁體" }).ClickAsync();
        await Expect(page.Locator("h1")).ToHaveTextAsync("批改一批作文");
        await DropAsync(("empty.csv", []));
        await Expect(page.Locator(".preview [role=alert]")).ToHaveTextAsync("empty.csv：檔案是空的。");

        await DropAsync(("marks.csv", Batch.Bytes("Wer,Aufsatz\nS01,我很高心\n")));
        await Expect(page.Locator(".preview [role=alert]")).ToContainTextAsync("找不到作文欄");
        await Expect(page.Locator("main")).Not.ToContainTextAsync("--");
        await Expect(Button("開始批改")).ToBeDisabledAsync();
        await page.GetByLabel("作文所在的欄").SelectOptionAsync("Aufsatz");
        await page.GetByLabel("學習者所在的欄").SelectOptionAsync("Wer");

        await Expect(page.Locator(".preview td.learner")).ToHaveTextAsync("S01「Wer」欄");
        await Button("開始批改").ClickAsync();
        await Expect(Row("marks")).ToContainTextAsync("已完成");
        await page.GetByRole(AriaRole.Link, new() { Name = "English" }).ClickAsync();
        await DeleteAsync("marks");
    }

    [Fact]
    public async Task The_report_over_all_batches_shows_a_learners_progress()
    {
        await page.GetByRole(AriaRole.Link, new() { Name = "All batches" }).ClickAsync();
        await page.GetByRole(AriaRole.Link, new() { Name = "S01", Exact = true }).ClickAsync();

        await Expect(page.Locator("section:has(h2:text('Progress')) tbody th")).ToContainTextAsync([ServedBatches.Spring, "autumn"]);
    }

    private ILocator Button(string name) => page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    private async Task DropAsync(params (string Name, byte[] Content)[] files) => await page.Locator(".drop").EvaluateAsync(
        """
        (zone, files) => {
          const dataTransfer = new DataTransfer();
          for (const [name, base64] of files) {
            dataTransfer.items.add(new File([Uint8Array.from(atob(base64), byte => byte.charCodeAt(0))], name));
          }
          zone.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
        }
        """,
        files.Select(file => new[] { file.Name, Convert.ToBase64String(file.Content) }).ToArray());

    private ILocator Row(string batch) => page.Locator(".batches li", new() { HasText = batch });

    private async Task DeleteAsync(string batch)
    {
        await Row(batch).GetByRole(AriaRole.Button, new() { Name = "Delete" }).ClickAsync();
        await Expect(Row(batch)).ToHaveCountAsync(0);
    }
}
