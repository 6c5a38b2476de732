using System.Text;
using System.Xml.Linq;
using Zhupi.Checking.Explaining;
using Zhupi.Grading.Essays;
using Zhupi.Grading.Intake;
using Zhupi.Grading.Reports;
using Zhupi.Grading.Reports.Handback;
using static Zhupi.Grading.Tests.Reports.WordFile;

namespace Zhupi.Grading.Tests.Reports;

public class HandbackTests
{
    private static readonly GradedEssay Unreviewed = Made.Essay(Made.EveryType);

    private static readonly GradedEssay Reviewed = Unreviewed.With(
        new Review([.. Unreviewed.Findings.Select((finding, index) => new Mark(finding, index == 0 ? "上週教過「興」<b>" : null))])
        {
            Comment = "有進步。\nKeep going & read more.",
            Grade = "A-",
        });

    [Fact]
    public async Task Rejecting_every_change_gives_the_essay_as_written_and_accepting_them_gives_it_corrected()
    {
        foreach (var (essay, corrected) in AwkwardEssays.Seeded(150))
        {
            var (answers, hints) = (await FileAsync(essay), await FileAsync(essay, HandbackKind.Hints));

            Assert.Equal((essay.Essay.Text, corrected), (answers.Rejected, answers.Accepted));
            Assert.Equal((essay.Essay.Text, essay.Essay.Text), (hints.Rejected, hints.Accepted));
            Assert.Equal((essay.Findings.Count, essay.Findings.Count), (answers.Comments.Count, hints.Comments.Count));
            answers.AssertValid();
            hints.AssertValid();
        }
    }

    [Fact]
    public async Task Reasons_and_notes_are_comments_on_their_places_and_the_teacher_has_the_last_word()
    {
        var file = await FileAsync(Reviewed);

        Assert.Equal("我很高興。天氣很好。我買了三本書。他開車。我在台北學習。", file.Accepted);
        Assert.Equal($"{Reviewed.Findings[0].Explain(Language.English)}\nTeacher’s note: 上週教過「興」<b>", file.Comments[0]);
        Assert.Equal(Reviewed.Findings.Skip(1).Select(finding => finding.Explain(Language.English)), file.Comments.Skip(1));
        Assert.Equal(["心興", "是", "本", "做開", "學習在台北在台北學習"], Commented(file));
        Assert.Equal(
            ["Essay", "S01", "Each correction has its reason in the margin.", "Grade: A-", "Teacher’s comment", "有進步。",
                "Keep going & read more."],
            file.Frame);
    }

    [Fact]
    public async Task Hints_give_the_place_and_the_type_and_nothing_of_the_answer()
    {
        var file = await FileAsync(Reviewed, HandbackKind.Hints);

        Assert.Equal(["Wrong character", "Redundant word", "Missing word: …買了三＿書。他…", "Wrong word", "Word order"], file.Comments);
        Assert.Equal(["心", "是", "", "做", "學習在台北"], Commented(file));
        Assert.DoesNotMatch("興|本|開|在台北學習", file.Document.Value);
        Assert.Contains("Grade: A-", file.Frame);
        Assert.Contains("有進步。", file.Frame);
    }

    [Fact]
    public async Task An_essay_that_no_teacher_has_finished_says_so_and_shows_no_score()
    {
        var scored = Unreviewed with { Score = new(87, "A2", new(87, 87, 87, 87, 87)) };
        var unfinished = scored.With(new Review([new Mark(scored.Findings[0])]) { Finished = false });
        foreach (var file in new[] { await FileAsync(scored), await FileAsync(unfinished) })
        {
            Assert.StartsWith("A program marked this essay", file.Frame[^1], StringComparison.Ordinal);
            Assert.DoesNotMatch(@"87|0\.9|90", file.Document.Value + string.Concat(file.Comments));
            Assert.Equal(["Zhupi"], file.Document.Descendants().Attributes(W + "author").Select(author => author.Value).Distinct());
        }
    }

    [Theory]
    [InlineData(Language.English, "我们学[习>息:similar-sound]。", "Write", "Simplified", "zh-CN")]
    [InlineData(Language.TraditionalChinese, "我们学[习>息:similar-sound]。", "應寫作", "Simplified", "zh-TW")]
    [InlineData(Language.SimplifiedChinese, "我們學[習>息:similar-sound]。", "应写作", "Traditional", "zh-CN")]
    public async Task The_essay_has_the_font_and_tag_of_its_script_and_the_rest_those_of_the_readers_language(
        Language language, string text, string reason, string script, string readersTag)
    {
        var file = await FileAsync(Made.Essay(text), language: language);
        var styles = file.Part("styles");
        var style = styles.Elements(W + "style").Single(each => each.Attribute(W + "styleId")!.Value == $"Essay{script}");

        Assert.Contains(reason, Assert.Single(file.Comments), StringComparison.Ordinal);
        Assert.Contains($"Essay{script}", file.Document.Descendants(W + "pStyle").Attributes(W + "val").Select(id => id.Value));
        Assert.Equal(
            script == "Simplified" ? "SimSun zh-CN" : "PMingLiU zh-TW",
            string.Join(' ', style.Descendants().Attributes(W + "eastAsia").Select(attribute => attribute.Value)));
        Assert.Equal(readersTag, styles.Descendants(W + "lang").First().Attribute(W + "eastAsia")!.Value);
    }

    [Fact]
    public async Task Each_learner_gets_their_own_essays_and_nobody_elses()
    {
        var files = await FilesAsync(
        [
            Made.Essay("甲[一>壹:word-choice]。").Annotated("王小明"), Made.Essay("乙一。", "2", "S02"), Made.Essay("丙。", "3", Essay.Unknown),
            Made.Essay("甲[二>貳:word-choice]。", "4"), Made.Essay("丁。", "5", Essay.Unknown),
        ]);

        Assert.Equal(
            [("S01 王小明.docx", "甲壹。\n甲貳。"), ("S02.docx", "乙一。"), ("unknown 3.docx", "丙。"), ("unknown 5.docx", "丁。")],
            files.Select(file => (file.Key, file.Value.Accepted)).Order());
        Assert.Single(files["S01 王小明.docx"].Document.Descendants(W + "pageBreakBefore"));
        files["S01 王小明.docx"].AssertValid();
    }

    [Fact]
    public void Names_are_safe_on_every_system_and_never_the_same()
    {
        (string Id, string Name)[] expected =
        [
            ("S01", "S01"), ("s01", "s01~2"), ("s01~2", "s01%7E2"), ("a/b", "a%2Fb"), ("a%2Fb", "a%252Fb"), ("a:b", "a%3Ab"),
            (@"..\x", "_.%2E%5Cx"), ("NUL", "_NUL"), ("com1.txt", "_com1.txt"), ("_NUL", "_NUL~2"), ("a.", "a%2E"), ("-rf", "_-rf"),
            ("a\nb\u202E", "a%0Ab%E2%80%AE"), ("José", "José"), ("Jose\u0301", "Jose\u0301~2"), ("\uF9E1", "%EF%A7%A1"), ("𠮷", "𠮷"),
            (new('學', 1000), new('學', 40)), (new('學', 999), new string('學', 40) + "~2"),
        ];
        var names = new LearnerFileNames();

        var taken = expected.Select(each => names.Take(Made.Essay("好", learner: each.Id).Essay)).ToList();

        Assert.Equal(expected.Select(each => each.Name + ".docx"), taken);
        Assert.All(taken, name => Assert.InRange(Encoding.UTF8.GetByteCount(name), 1, 200));
    }

    private static IEnumerable<string> Commented(WordFile file) => file.Document.Descendants(W + "commentRangeStart").Select(start =>
        string.Concat(start.ElementsAfterSelf().TakeWhile(next => next.Name != W + "commentRangeEnd").Select(next => next.Value)));

    private static async Task<WordFile> FileAsync(GradedEssay essay, HandbackKind kind = default, Language language = default) =>
        Assert.Single(await FilesAsync([essay], kind, language)).Value;

    private static async Task<Dictionary<string, WordFile>> FilesAsync(
        GradedEssay[] essays, HandbackKind kind = default, Language language = default)
    {
        using var batch = new GradedBatch("spring", "checker-1");
        Array.ForEach(essays, batch.Add);
        using var zip = new MemoryStream();
        await ReportFormat.Word.WriteAsync(batch.ToSource(language) with { Handback = kind }, zip, CancellationToken.None);
        return AllIn(zip.ToArray());
    }
}
