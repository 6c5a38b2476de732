using Zhupi.Checking;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Grading.Essays;
using Zhupi.Grading.Tests;
using Zhupi.Training.Corpora;

namespace Zhupi.Training.Tests;

public class SchoolReviewsTests
{
    [Fact]
    public async Task Exported_reviews_are_training_text_whose_rows_group_by_essay()
    {
        // Ids with a year in them would put every essay in one group, if they reached the rows.
        var essays = Enumerable.Range(1, 12)
            .Select(index => Made.Essay($"{Made.EveryType}第{index}篇。", id: $"2026-{index}", learner: "20260001"))
            .Select(essay => essay.With(new Review([.. essay.Findings.Select(finding => new Mark(finding))])));
        var (folder, export) = (Directory.CreateDirectory(Scratch.Path()).FullName, await Made.FileAsync("marked", essays));
        File.WriteAllBytes(Path.Combine(folder, "school.train.jsonl"), export);
        File.WriteAllBytes(Path.Combine(folder, "school.dev.jsonl"), export);

        var sentences = MarkedCorpus.Read(folder, CheckerModel.Default.Folder.Part<CharacterTable>()).Train;

        Assert.Equal(
            Enumerable.Range(1, 12).Select(index => $"我很高興。天氣很好。我買了三本書。他開車。我在台北學習。第{index}篇。"),
            sentences.GroupBy(sentence => FoldAssignment.EssayOf(sentence.Row))
                .Select(essay => string.Concat(essay.Select(sentence => sentence.Corrected()))));
    }
}
