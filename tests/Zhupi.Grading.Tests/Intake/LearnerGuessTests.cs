using System.Text.RegularExpressions;

namespace Zhupi.Grading.Tests.Intake;

public class LearnerGuessTests
{
    [Theory]
    [InlineData("我的周末_Lena|我的周末_Omar|我的周末_Jo", "Lena|Omar|Jo", "我的周末")]
    [InlineData("春天_大卫|春天_玛丽", "大卫|玛丽", "春天")]
    [InlineData("Seasons_大卫|Seasons_玛丽", "大卫|玛丽", "Seasons")]
    [InlineData("HW03 Lena Voss|HW03 Jean-Luc Roy", "Lena Voss|Jean-Luc Roy", "HW03")]
    [InlineData("Lena Voss - 春天|Jo Park - 春天", "Lena Voss|Jo Park", "春天")]
    [InlineData("春天-王小明|春天-李大華|春天-林美", "王小明|李大華|林美", "春天")]
    [InlineData("我的家王小明|我的家李大華", "王小明|李大華", "我的家")]
    [InlineData("王小明春天来了|李大華春天来了|林美春天来了", "王小明|李大華|林美", "春天来了")]
    [InlineData("CH201_S01|CH201_S02", "S01|S02", "CH201")]
    [InlineData("Lena/春天|Omar/春天|Jo/春天", "Lena|Omar|Jo", "春天")]
    [InlineData("x/Lena Voss/Seasons|x/Jo Park/Seasons", "Lena Voss|Jo Park", "Seasons")]
    [InlineData("Wang Wei|Wang Fang", "Wang Wei|Wang Fang", null)]
    [InlineData("Student 1|Student 2|Student 3", "Student 1|Student 2|Student 3", null)]
    [InlineData("A-10001|B-10001|C-10001", "A-10001|B-10001|C-10001", null)]
    [InlineData("week 1/Lena|week 1/Jo|week 2/Lena|week 2/Jo", "Lena|Jo|Lena|Jo", null)]
    public void What_differs_from_file_to_file_is_the_learner_and_what_they_share_the_title(string names, string learners, string? title) =>
        Assert.Equal(
            learners.Split('|').Select(learner => (learner, title)), Read(names).Clean.Select(essay => (essay.LearnerId, essay.Title)));

    [Theory]
    [InlineData("王小明_作文|我的家-李大華|S03|week_3 - Ken Ito", "王小明|李大華|S03|Ken Ito")]
    [InlineData("S01_春天|S01_夏天|S02_春天|S02_秋天", "S01|S01|S02|S02")]
    [InlineData("春天_S01|夏天_S01|春天_S02|夏天_S02", "S01|S01|S02|S02")]
    [InlineData("Lena_Pets|Lena_Seasons|Jo_Pets|Jo_Music", "Lena|Lena|Jo|Jo")]
    [InlineData("甲班/01_王小明|乙班/01_李大華", "王小明|李大華")]
    [InlineData("玛丽_Pets|大卫_方法", "玛丽|大卫")]
    [InlineData("Lena/我的家|Lena/我的朋友|Jo/我的家|Jo/我的老师", "Lena|Lena|Jo|Jo")]
    [InlineData("Lena/Pets|Omar/Pets|Jo/作文", "Lena|Omar|Jo")]
    public void Names_of_all_sorts_give_their_learners(string names, string learners) =>
        Assert.Equal(learners.Split('|'), Read(names).Clean.Select(essay => essay.LearnerId));

    [Theory]
    [InlineData("1130012王小明")]
    [InlineData("王小明 1130012")]
    [InlineData("1130012_王小明_作文")]
    [InlineData("1130012_王小明/作文")]
    public void A_name_is_kept_beside_the_id(string name)
    {
        var essay = Read($"甲班/{name}").Clean.Single();

        Assert.Equal(("1130012", "王小明", "甲班", null), (essay.LearnerId, essay.LearnerName, essay.Class, essay.Title));
    }

    [Theory]
    [InlineData("CH201_大卫|CH201_玛丽|CH201_杰克", "3 essays count as one learner's, “CH201”.*roster")]
    [InlineData("作文1|作文2|作文3", "names of 3 files do not say who.*roster")]
    [InlineData("甲班/01_王小明|甲班/02_林美|乙班/01_李大華", "“01” is called both “王小明” and “李大華”")]
    public void Essays_never_fall_to_one_learner_silently(string names, string warning) =>
        Assert.Contains(Read(names).Warnings, found => Regex.IsMatch(found.Reason, warning));

    [Fact]
    public void A_roster_gives_names_classes_and_scores_to_files_named_by_id_or_by_name()
    {
        var essays = Batch.Read("a.zip", Batch.Zip(
            ("S01.txt", "一"),
            ("李大華.txt", "二"),
            ("成績.csv", "學號,姓名,班級,分數,評語\nS01,王小明,甲班,85,內容很豐富，繼續努力。\nS02,李大華,乙班,A-,")));

        Assert.Equal(
            [("S01", "王小明", "甲班", "85"), ("S02", "李大華", "乙班", "A-")],
            essays.Clean.Select(essay => (essay.LearnerId, essay.LearnerName, essay.Class, essay.TeacherScore)));
    }

    private static Batch Read(string names) => Batch.Read("a.zip", Batch.Zip([.. names.Split('|').Select(name => ($"{name}.txt", "好"))]));
}
