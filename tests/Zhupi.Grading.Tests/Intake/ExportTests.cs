using Zhupi.Grading.Intake;
using static Zhupi.Grading.Tests.Intake.OfficeFiles;

namespace Zhupi.Grading.Tests.Intake;

/// <summary>Model-written downloads in the shapes that each site gives.</summary>
public class ExportTests
{
    private const string One = "昨天我和同屋去商店买东西，花了很多钱。";
    private const string Two = "我的爱好是打篮球，每个星期打三次。";
    private const string Three = "今年夏天我打算回国看奶奶，她已经八十岁了。";
    private const string Attempt = "attempt_2026-04-02-09-30-00";

    [Theory]
    [InlineData("{0}_{1}_assignsubmission_file_/我的一天.docx", "我的一天")]
    [InlineData("{0}_{1}_assignsubmission_file/作文.docx", null)]
    [InlineData("{0}_{1}_assignsubmission_file_B1_我的一天.docx", "B1_我的一天")]
    [InlineData("第三课/{0}_{1}_assignsubmission_onlinetext_/onlinetext.html", null)]
    [InlineData("作业 (File responses)/unit_2 - {0}.docx", "unit_2")]
    [InlineData("作业 (File responses)/a - b - {0} (1).docx", "a - b")]
    public void Moodle_and_Google_Forms_name_the_learner(string path, string? title) => Assert.Equal(
        [("Lena Voss", title, One), ("陳 大文", title, Two), ("Omar Al-Sayed", title, Three)],
        Files(Fill(path, "Lena Voss", "71"), Fill(path, "陳 大文", "72"), Fill(path, "Omar Al-Sayed", "73")).Clean
            .Select(essay => (essay.LearnerId, essay.Title, essay.Text)));

    [Fact]
    public void Namesakes_in_Moodle_stay_apart_and_one_learner_in_two_assignments_stays_one() => Assert.Equal(
        ["Li Na (71)", "Li Na (72)", "Jo Park", "Jo Park"],
        Files(
            "a/Li Na_71_assignsubmission_file_/x.docx",
            "a/Li Na_72_assignsubmission_file_/x.docx",
            "a/Jo Park_73_assignsubmission_file_/x.docx",
            "b/Jo Park_95_assignsubmission_file_/x.docx").Clean.Select(essay => essay.LearnerId));

    [Fact]
    public void A_zip_that_a_learner_handed_in_is_that_learners() => Assert.Equal(
        "Lena Voss",
        Batch.Read("a.zip", Batch.Zip([("Lena Voss_71_assignsubmission_file_/work.zip", Batch.Zip(("Sunday.txt", One)))]))
            .Clean.Single().LearnerId);

    [Fact]
    public void Names_that_only_look_like_those_of_Canvas_do_not_merge_a_class_silently()
    {
        var batch = Batch.Read("a.zip", Batch.Zip([.. "123".Select(last => ($"作文_101_113001{last}_周末.txt", Batch.Bytes(One)))]));

        Assert.Contains("101", Assert.Single(batch.Warnings).Reason);
    }

    [Fact]
    public void Canvas_gives_its_own_id_and_a_name_and_its_heading_is_no_part_of_the_essay()
    {
        var page = $"<html><head><title>作业二: Lena Voss</title></head><body><h1>作业二: Lena Voss</h1><div><p>{One}</p></div></body></html>";
        var essays = Batch.Read("a.zip", Batch.Zip(
        [
            ("vosslena_9001_text.html", Batch.Bytes(page)),
            ("parkjo_LATE_9002_550017_我的爱好.docx", Docx(Paragraphs(Two))),
            ("lina_9003_550018_essay-1.docx", Docx(Paragraphs(Three))),
        ])).Clean;

        Assert.Equal(
            [("9001", "vosslena", null, One), ("9002", "parkjo", "我的爱好", Two), ("9003", "lina", null, Three)],
            essays.Select(essay => (essay.LearnerId, essay.LearnerName, essay.Title, essay.Text)));
    }

    [Theory]
    [InlineData("Essay 2", "lv22", "jp07", "nl31")]
    [InlineData("unit_2_essay", "l_voss", "j_voss", "nl31")]
    public void Blackboard_gives_the_user_name(string assignment, params string[] users) => Assert.Equal(
        users.Select(user => (user, (string?)assignment, (DateOnly?)new DateOnly(2026, 4, 2))),
        Files([.. users.Select(user => $"{assignment}_{user}_{Attempt}_my_essay.docx")]).Clean
            .Select(essay => (essay.LearnerId, essay.Title, essay.Date)));

    [Fact]
    public void A_receipt_gives_the_name_and_the_grade_and_is_an_essay_only_by_what_was_typed()
    {
        const string Nothing = "There is no student submission text data for this assignment.";
        var batch = Batch.Read("a.zip", Batch.Zip(
        [
            ($"我的一天_lv22_{Attempt}_作文.docx", Docx(Paragraphs(One))),
            Receipt("Lena Voss", "lv22", "8.5", Nothing),
            Receipt("陳大文", "jp07", "Needs Grading", $"<p>{Two}</p>\r\n\r\n<p>{Three}</p>"),
            Receipt("Li Na", "nl31", "Needs Grading", Nothing),
        ]));

        Assert.Equal(
            [("lv22", "Lena Voss", "8.5", One), ("jp07", "陳大文", null, $"{Two}\n{Three}")],
            batch.Essays.Select(essay => (essay.LearnerId, essay.LearnerName, essay.TeacherScore, essay.Text)));
        Assert.Matches("nl31.*handed in no file", batch.Rejected.Select(rejection => rejection.Source + rejection.Reason).Single());

        static (string, byte[]) Receipt(string name, string user, string grade, string typed) => (
            $"我的一天_{user}_{Attempt}.txt",
            Batch.Bytes($"Name: {name} ({user})\r\nAssignment: 我的一天\r\nCurrent Grade: {grade}\r\n\r\nSubmission Field:\r\n{typed}\r\n\r\n"
                + "Comments:\r\n老师，对不起，我交晚了。\r\n\r\nFiles:\r\n\tOriginal filename: 作文.docx\r\n"));
    }

    [Fact]
    public void A_Moodle_quiz_has_an_essay_for_each_answer_titled_by_its_question()
    {
        var essays = Batch.Read("quiz.csv", $"""
            Last name,First name,Email address,Started on,Completed,Grade/20.00,Question 1,Response 1,Question 2,Response 2
            Voss,Lena,LV22@school.example,2 April 2026  9:00 AM,2 April 2026  9:30 AM,17.50,说说你的昨天。,{One},说说你的爱好。,{Two}
            陳,大文,jp07@school.example,2 April 2026  9:00 AM,2 April 2026  9:30 AM,Not yet graded,说说你的计划。,{Three},说说你的爱好。,-
            """).Clean;

        Assert.Equal(
            [
                ("lv22@school.example", "Lena Voss", "17.50", "说说你的昨天。", One),
                ("lv22@school.example", "Lena Voss", "17.50", "说说你的爱好。", Two),
                ("jp07@school.example", "陳大文", null, "说说你的计划。", Three),
            ],
            essays.Select(essay => (essay.LearnerId, essay.LearnerName, essay.TeacherScore, essay.Title, essay.Text)));
        Assert.All(essays, essay => Assert.Equal(new DateOnly(2026, 4, 2), essay.Date));
    }

    [Fact]
    public void A_Canvas_quiz_has_its_essay_under_the_question_and_its_unmarked_score_is_not_the_teachers()
    {
        var batch = Batch.Read("quiz.csv", $"""
            name,id,sis_id,section,section_id,submitted,attempt,5120: 谈谈你的生活。,5.0,n correct,n incorrect,score
            Lena Voss,9001,lv22,CHN 102,8,2026-04-02 09:30:00 UTC,1,{One},0,0,1,0
            Jo Park,9002,,CHN 102,8,2026-04-02 09:30:00 UTC,1,{Two},0,0,1,0
            """);

        Assert.Equal(
            [("lv22", "Lena Voss", "CHN 102", "谈谈你的生活。", null), ("9002", "Jo Park", "CHN 102", "谈谈你的生活。", (string?)null)],
            batch.Essays.Select(essay => (essay.LearnerId, essay.LearnerName, essay.Class, essay.Title, essay.TeacherScore)));
        Assert.Contains("5120: 谈谈你的生活。", batch.Warnings.Single().Reason, StringComparison.Ordinal);
    }

    [Fact]
    public void Wenjuanxing_asks_for_the_particulars_in_numbered_questions() => Assert.Equal(
        new Essay("w.csv", 2, "1", One)
        {
            LearnerId = "007",
            LearnerName = "Lena Voss",
            Class = "二班",
            Level = "A2",
            L1 = "German",
            Date = new(2026, 4, 2),
            Title = "请以“昨天”为题写一段话。",
        },
        Batch.Read("w.csv", $"""
            序号,提交答卷时间,所用时间,来源,来自IP,1、你叫什么名字？,2、请输入您的学号：,3、班级,4、你的HSK等级,5、您的母语是？,6、请以“昨天”为题写一段话。
            1,2026/4/2 9:30:00,300秒,链接,192.0.2.7(上海-上海),Lena Voss,007,二班,2,德语,{One}
            """).Essays.Single());

    [Theory]
    [InlineData("Timestamp,Username,作文", "2026/4/2 9:30:00,{0}@school.example,{1}", "{0}@school.example")]
    [InlineData("时间戳记,电子邮件地址,作文", "2026/4/2 上午 9:30:00,{0}@school.example,{1}", "{0}@school.example")]
    [InlineData("ID,Start time,Completion time,Email,Name,Name2,作文", ",4/22/26 9:00,4/22/26 9:30,anonymous,,{0},{1}", "{0}")]
    public void Forms_know_a_learner_by_address_or_name_and_not_as_anonymous(string header, string row, string learner) => Assert.Equal(
        [Fill(learner, "lena", ""), Fill(learner, "jo", "")],
        Batch.Read("f.csv", $"{header}\n{Fill(row, "lena", One)}\n{Fill(row, "jo", Two)}").Clean.Select(essay => essay.LearnerId));

    [Fact]
    public void A_form_that_is_wholly_anonymous_says_so()
    {
        var batch = Batch.Read("f.csv", $"Email,作文\nanonymous,{One}\nanonymous,{Two}");

        Assert.All(batch.Essays, essay => Assert.Equal(Essay.Unknown, essay.LearnerId));
        Assert.Matches("No learner was found for 2 essays.*--columns learner_id", batch.Warnings.Single().Reason);
    }

    private static string Fill(string pattern, string first, string second) =>
        pattern.Replace("{0}", first, StringComparison.Ordinal).Replace("{1}", second, StringComparison.Ordinal);

    private static Batch Files(params string[] paths) => Batch.Read("a.zip", Batch.Zip(
    [
        .. paths.Zip([One, Two, Three, One], (path, text) =>
            (path, Path.GetExtension(path) == ".html" ? Batch.Bytes($"<p>{text}</p>") : Docx(Paragraphs(text)))),
    ]));
}
