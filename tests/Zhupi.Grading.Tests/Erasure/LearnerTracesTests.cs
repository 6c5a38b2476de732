using Zhupi.Grading.Erasure;
using Zhupi.Grading.Intake;
using Zhupi.Grading.Tests.Intake;

namespace Zhupi.Grading.Tests.Erasure;

public class LearnerTracesTests
{
    [Fact]
    public void In_a_table_they_are_the_learner_s_rows_and_no_other_s_that_share_a_number_with_the_id()
    {
        var items = ItemsOf(
            "class 2.csv", Batch.Bytes("essay_id,learner_id,level,text\nA,2,Z9,我很好。\nA,12,B1,我很好。\nC,2,B1,Hi\nD,3,B1,Hi\n"));

        Assert.Equal([(3, "Essay"), (3, "Warning"), (5, "Rejection")], Others(items, "2").Select(item => (item.Row, item.GetType().Name)));
    }

    [Fact]
    public void In_a_folder_they_include_unreadable_files_that_bear_the_learner_s_id_or_name_and_lines_of_the_roster()
    {
        var items = ItemsOf("class.zip", Batch.Zip(
            ("S1.txt", "我很好。"), ("S12.txt", "我很好。"), ("S1 photo.rtf", "{\\rtf1"), ("王小明的作文.rtf", "{\\rtf1"), ("S12 photo.rtf", "{\\rtf1"),
            ("roster.csv", "learner_id,name\nS1,王小明\nS12,李大華\nS7,陳一\n")));

        Assert.Equal(
            ["S12 photo.rtf", "S12.txt", "roster.csv"], Others(items, "S1").Select(item => item.Source).Order(StringComparer.Ordinal));
        Assert.DoesNotContain("roster.csv", Others(items, "S7").Select(item => item.Source));
        Assert.False(new LearnerTraces("S").Add(items).Exist);
    }

    private static List<BatchItem> ItemsOf(string name, byte[] content) =>
        [.. BatchReader.Read(new MemoryStream(content), name, Batch.Context())];

    private static List<BatchItem> Others(List<BatchItem> items, string learnerId)
    {
        var traces = new LearnerTraces(learnerId).Add(items);
        Assert.True(traces.Exist);
        return items.FindAll(item => !traces.Include(item));
    }
}
