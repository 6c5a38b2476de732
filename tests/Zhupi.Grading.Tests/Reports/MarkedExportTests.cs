using System.Text.Json;
using Zhupi.Checking.Marking;
using Zhupi.Grading.Essays;
using Mark = Zhupi.Grading.Essays.Mark;

namespace Zhupi.Grading.Tests.Reports;

public sealed class MarkedExportTests : IDisposable
{
    private readonly string path = Path.GetTempFileName();

    public void Dispose() => File.Delete(path);

    [Fact]
    public async Task Only_finished_reviews_are_exported_a_sentence_a_row_with_offsets_in_code_points()
    {
        var essay = Made.Essay(" 𠮷很高[心>興:similar-sound]。很好。\n他[做>?:word-choice]車[。我>，我:word-choice]走。");
        var review = new Review([.. essay.Findings.Select(finding => new Mark(finding, "A note."))]);

        var rows = await Made.TextAsync("marked", Made.Essay("沒有人看過。"), essay.With(review), essay.With(review with { Finished = false }));

        Assert.Equal(
            [
                ("𠮷很高心。", """[{"type":"spelling","start":3,"end":4,"fix":"興"}]"""),
                ("很好。", "[]"),
                ("他做車。我走。", """[{"type":"S","start":1,"end":2},{"type":"S","start":3,"end":5,"fix":"，我"}]"""),
            ],
            rows.TrimEnd().Split('\n').Select(row => JsonElement.Parse(row))
                .Select(row => (row.GetProperty("text").GetString()!, row.GetProperty("edits").GetRawText())));
    }

    [Fact]
    public async Task The_reader_of_marked_text_finds_every_mark_on_the_same_words()
    {
        foreach (var (essay, _) in AwkwardEssays.Seeded(300))
        {
            await File.WriteAllBytesAsync(path, await Made.FileAsync("marked", [essay]));

            var rows = MarkedTextReader.Read(path);

            Assert.Equal(
                essay.Findings.Select(finding => (finding.Type, finding.Original, finding.Suggestions.SingleOrDefault())),
                rows.SelectMany(row => row.Marks.Select(
                    mark => (mark.Edit.Type, row.Text[mark.Edit.Start..mark.Edit.End], mark.Edit.Replacement))));
            Assert.Equal(essay.Essay.Text.Where(char.IsLetter), rows.SelectMany(row => row.Text).Where(char.IsLetter));
        }
    }
}
