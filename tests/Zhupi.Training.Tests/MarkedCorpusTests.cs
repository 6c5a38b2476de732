using Zhupi.Checking;
using Zhupi.Checking.Marking;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Training.Corpora;

namespace Zhupi.Training.Tests;

public class MarkedCorpusTests
{
    [Theory]
    [InlineData("我很高心。\t我很高興。", ErrorType.Spelling, 3, 4, "興")]
    [InlineData("我沒去了學校。\t我沒去學校。", ErrorType.Redundant, 3, 4, "")]
    [InlineData("書在桌子。\t書在桌子上。", ErrorType.Missing, 4, 4, "上")]
    [InlineData("一個衣服\t一件衣服", ErrorType.Selection, 1, 2, "件")]
    [InlineData("我吃飯在家。\t我在家吃飯。", ErrorType.Order, 1, 5, "在家吃飯")]
    [InlineData("""{"text": "我沒去了。", "corrected": "我沒去。"}""", ErrorType.Redundant, 3, 4, "")]
    [InlineData("""{"text": "𠮷 很高心。", "edits": [{"type": "spelling", "start": 4, "end": 5, "fix": "興"}]}""", ErrorType.Spelling, 3, 4, "興")]
    public void Reads_pairs_and_edits_as_marks(string line, ErrorType type, int start, int end, string fix) =>
        Assert.Equal(new Edit(type, start, end, fix), Assert.Single(Read(line).Train[0].Edits));

    [Theory]
    [InlineData("沒有改正的句子", "a tab")]
    [InlineData("""{"text": "好", "edits": [{"type": "R", "start": 0, "end": 5}]}""", "outside the text")]
    [InlineData("""{"text": "好", "edits": [{"type": "X", "start": 0, "end": 1}]}""", "no type of edit")]
    public void A_bad_line_is_named(string line, string cause) =>
        Assert.Matches($"line 2: .*{cause}", Assert.Throws<InvalidDataException>(() => Read("好\t好\n" + line)).Message);

    [Fact]
    public void Thresholds_are_set_against_a_pairs_misspellings_too() => Assert.Equal(
        ErrorType.Spelling, Read("好\t好", dev: "我很高心。\t我很高興。").DevFiles[0].Texts[0].Marks.Single().Edit.Type);

    [Fact]
    public void An_essay_lies_in_one_fold_even_under_two_ids()
    {
        var rows = Enumerable.Range(1000, 40).SelectMany(essay => new MarkedText[]
        {
            new($"one-{essay}-1", $"第{essay}篇作文裡有這樣{essay}一句", []),
            new($"one-{essay}-2", "短句", []),
            new($"other-{essay + 5000}-1", $"第{essay}篇作文裡有這樣{essay}一句話", []),
        });

        var folds = FoldAssignment.Of([.. rows]);

        Assert.All(folds.Chunk(3), essay => Assert.Single(essay.Distinct()));
        Assert.Equal(Workshop.Folds, folds.Distinct().Count());
    }

    private static MarkedCorpus Read(string lines, string dev = "好\t好")
    {
        var folder = Directory.CreateDirectory(Scratch.Path()).FullName;
        File.WriteAllText(Path.Combine(folder, "school.train.tsv"), lines);
        File.WriteAllText(Path.Combine(folder, "school.dev.tsv"), dev);
        return MarkedCorpus.Read(folder, CheckerModel.Default.Folder.Part<CharacterTable>());
    }
}
