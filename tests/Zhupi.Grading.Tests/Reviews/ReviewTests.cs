using CsCheck;
using Zhupi.Checking;
using Zhupi.Checking.Explaining;
using Zhupi.Grading.Essays;
using Zhupi.Grading.Reviews;
using Zhupi.Grading.Statistics;
using Zhupi.Grading.Tallies;

namespace Zhupi.Grading.Tests.Reviews;

public class ReviewTests
{
    // 𠮷 is two UTF-16 units, at 10 and 11.
    private static readonly GradedEssay Graded = Made.Essay("我很高[心>興:similar-sound]。天氣[是>:shi]很好𠮷。他[做>開:word-choice]車了。");

    public static TheoryData<string, int?, int?, string?, string?> BadMarks => new()
    {
        { "outside the essay, which is 18", 17, 2, "selection", null },
        { "outside", -1, 1, "selection", null },
        { "outside", 1, int.MaxValue, "selection", null },
        { "outside", 19, 0, "missing", null },
        { "inside a character", 10, 1, "selection", null },
        { "inside a character", 11, 0, "missing", null },
        { "does not fit its type", 5, 0, "selection", null },
        { "does not fit its type", 5, 1, "missing", null },
        { "one of spelling, redundant", 5, 1, "typo", null },
        { "does not exist", 5, 1, "selection", "nonsense" },
        { "needs an offset", null, 1, "selection", null },
        { "findings[0] and findings[1] overlap", 2, 2, "selection", null },
        { "findings[0] and findings[1] overlap", 2, 0, "missing", null },
    };

    [Theory]
    [MemberData(nameof(BadMarks))]
    public void A_bad_mark_is_refused_by_its_number(string cause, int? offset, int? length, string? type, string? category)
    {
        var error = Assert.Throws<InvalidReviewException>(() => Read(new(1, 2, "order", []), new(offset, length, type, [], category)));

        Assert.Contains(cause, error.Message, StringComparison.Ordinal);
        Assert.Contains("findings[1]", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Bare_marks_become_whole_findings_in_the_order_of_the_text()
    {
        var reviewed = Graded.With(Read(
            new(16, 1, "redundant", null, Note: "不用「了」"),
            new(18, 0, "missing", ["啊"]),
            new(16, 0, "missing", []),
            new(3, 1, "spelling", ["興"])));

        Assert.Equal(
            [(3, "心", "made-up", "similar-sound"), (16, "", "teacher", "sentence-structure"), (16, "了", "teacher", "le"),
                (18, "", "teacher", "sentence-particle")],
            reviewed.Findings.Select(found => (found.Offset, found.Original, found.Rule, found.Category)));
        Assert.All(reviewed.Findings, found => Assert.Equal(1, found.Confidence));
        Assert.Equal([""], reviewed.Findings[2].Suggestions);
        Assert.Equal([null, null, "不用「了」", null], reviewed.Findings.Select(reviewed.NoteOn));
        Assert.Equal(3, reviewed.EstimatedGrammarErrors);
    }

    [Fact]
    public void Any_mark_inside_any_text_gets_a_category_and_a_message() => Gen.Select(
        Gen.OneOfConst("我", "了", " ", "\n", "\u200B", "，", "A", "在", "一個").Array[0, 6],
        Gen.Int[0, 20],
        Gen.Int[0, 20],
        Gen.Enum<ErrorType>(),
        Gen.OneOfConst("", "到", "😀", " ", "看到").Array[0, 2]).Sample(
        (parts, start, size, type, fixes) =>
        {
            var graded = Made.Essay(string.Concat(parts.Take(3)) + "看" + string.Concat(parts.Skip(3)));
            var offset = start % (graded.Essay.Text.Length + (type == ErrorType.Missing ? 1 : 0));
            var length = type == ErrorType.Missing ? 0 : 1 + (size % (graded.Essay.Text.Length - offset));
            var mark = new ReviewReader(graded, null, CheckerModel.Default).Read(new([new(offset, length, type.ToId(), fixes)])).Marks[0];

            Assert.Contains(mark.Finding.Category, Category.All.Keys);
            Assert.NotEmpty(mark.Finding.Explain(Language.English));
        },
        seed: "0000000000aa",
        iter: 2_000,
        threads: 1);

    [Fact]
    public void The_checker_s_marks_are_judged_as_first_shown_whatever_a_later_checker_finds()
    {
        MarkForm[] marks = [new(3, 1, "spelling", ["興"]), new(14, 2, "selection", ["開車"]), new(16, 1, "redundant", [""])];
        var regraded = Graded with { Findings = [] };
        var again = new ReviewReader(regraded, Read(marks), CheckerModel.Default).Read(new(marks));

        var stats = new Stats(StoredTally.FromBytes(Tally.Of(regraded.With(again)).ToBytes()), Language.English);

        Assert.Equal((1, 3, 0.3333), (stats.ReviewedEssays, stats.CheckerMarks!.Shown, stats.CheckerMarks.KeptRate));
        Assert.Equal(
            [("shi", new(Rejected: 1)), ("similar-sound", new(Kept: 1)), ("word-choice", new(Changed: 1)), ("le", new Verdicts(Added: 1))],
            stats.CheckerMarks.ByCategory.Select(category => (category.Key, category.Value)));
    }

    [Fact]
    public void An_unfinished_review_changes_the_marks_but_passes_no_verdict()
    {
        var stats = new Stats(Tally.Of(Graded.With(Read() with { Finished = false })), Language.English);

        Assert.Equal((0, 0, null, 2.1), (stats.Errors, stats.ReviewedEssays, stats.CheckerMarks, stats.EstimatedGrammarErrors));
    }

    [Fact]
    public void Replacing_some_essays_gives_the_sums_and_common_errors_of_a_fresh_tally() => Gen.Select(
        Gen.OneOfConst("很好。", "高[心>興:similar-sound]，", "吃[了>:le]飯", "三[>本:measure-word]書").Array[1, 5], Gen.Int[0, 3]).Array[1, 12].Sample(
        cases =>
        {
            var graded = cases.Select((each, id) => Made.Essay(string.Concat(each.Item1), $"{id}", $"S{id % 3}")).ToList();
            var reviewed = graded.Zip(cases, (essay, each) => each.Item2 == 0 ? essay
                : essay.With(new([.. essay.Findings.Skip(each.Item2 - 1).Select(found => new Mark(found))]) { Shown = essay.Findings }))
                .ToList();
            var changed = Enumerable.Range(0, graded.Count).Where(index => reviewed[index].IsReviewed).ToList();

            var replaced = StoredTally.FromBytes(TallyOf(graded).ToBytes())
                .Replace(TallyOf(changed.Select(index => graded[index])), TallyOf(changed.Select(index => reviewed[index])));

            var fresh = TallyOf(reviewed);
            Assert.Equal(new Tally().MergeCounts(fresh).ToBytes(), new Tally().MergeCounts(replaced).ToBytes());
            Assert.Equal(fresh.Mistakes.Ranked.Select(Counts), replaced.Mistakes.Ranked.Select(Counts));
            Assert.All(replaced.Mistakes.Ranked, count => Assert.All(count.Examples, example => Assert.Contains(
                count.Mistake, reviewed.Single(essay => essay.Essay.EssayId == example.EssayId).Findings.Select(Mistake.Of))));

            static (Mistake, long, long) Counts(MistakeCount count) => (count.Mistake, count.Count, count.Essays);
        },
        seed: "0000000000aa",
        threads: 1);

    [Fact]
    public void A_key_follows_the_learner_and_the_text_alone_and_copies_differ()
    {
        var keys = EssayKeys.AssignAll(
            [Made.Essay("好。", "1", "A"), Made.Essay("好。", "2", "B"), Made.Essay("好。", "3", "A", "C1"), Made.Essay("好！", "1", "A")])
            .Select(graded => graded.Key).ToList();

        // Stored reviews are filed under these, so they can never change.
        Assert.Equal(["3839c80930c7c878df421b82b19123d8", "3839c80930c7c878df421b82b19123d8-2"], [keys[0], keys[2]]);
        Assert.Equal(4, keys.Distinct().Count(EssayKeys.IsKey));
    }

    [Fact]
    public async Task A_teacher_s_words_stay_text_in_a_spreadsheet()
    {
        var review = Read(new MarkForm(3, 1, "spelling", ["興"], Note: "=1+1")) with { Comment = "@SUM(A1)", Grade = "A-" };

        Assert.EndsWith(",TRUE,A-,\"'@SUM(A1)\"\r\n", await Made.TextAsync("essays-csv", Graded.With(review)), StringComparison.Ordinal);
        Assert.EndsWith(",\"'=1+1\"\r\n", await Made.TextAsync("findings-csv", Graded.With(review)), StringComparison.Ordinal);
    }

    private static Review Read(params MarkForm[] marks) => new ReviewReader(Graded, null, CheckerModel.Default).Read(new(marks));

    private static Tally TallyOf(IEnumerable<GradedEssay> essays) => Tally.Sum(essays.Select(Tally.Of));
}
