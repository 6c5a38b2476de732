using System.Text;
using Zhupi.Checking.Explaining;
using Zhupi.Grading.Essays;
using Zhupi.Grading.Intake;
using Zhupi.Grading.Usage;

namespace Zhupi.Grading.Tests.Essays;

public class StoredEssayTests
{
    // As the first release wrote it. Every later one must read it.
    private const string FormatOne = """
        {"format":1,"graded":{"essay":{"essayId":"7","text":"我吃了飯了。","learnerId":"S01","level":"A2","l1":"Thai","title":"午餐",
        "date":"2026-03-01","source":"a.csv","row":2},"characters":6,"sentences":1,"findings":[{"offset":4,"length":1,"original":"了",
        "type":"redundant","category":"le","rule":"own","suggestions":[""],"confidence":0.5,
        "ruleMessage":{"english":"why","traditionalChinese":"為何","simplifiedChinese":"为何"}}],"estimatedGrammarErrors":0.25,
        "score":{"value":61,"level":"A2","reasons":{"accuracy":1,"vocabulary":2,"sentenceVariety":3,"fluency":4,"length":5}},
        "leUses":[{"offset":4,"kind":"le1-and2","pattern":"verb-le-object-le"}],"oneClassifier":{"uses":2,"yiGe":1}}}
        """;

    [Fact]
    public void The_first_format_is_read_whole_and_written_the_same()
    {
        var line = FormatOne.ReplaceLineEndings("");
        var graded = StoredEssay.FromBytes(Encoding.UTF8.GetBytes(line));

        Assert.Equal(new LeUse(4, LeKind.Le1And2, LePattern.VerbLeObjectLe), Assert.Single(graded.LeUses));
        Assert.Equal("删去“了”：为何。", graded.Findings[0].Explain(Language.SimplifiedChinese));
        Assert.Equal(line, Encoding.UTF8.GetString(StoredEssay.ToBytes(graded)));
    }

    [Fact]
    public void Line_breaks_in_an_essay_do_not_part_its_line()
    {
        using var lines = new MemoryStream();
        StoredEssay.WriteLines(lines, [Made.Essay("你好\r\n\u2028😀𠮷[心>興:similar-sound]"), Made.Essay("再見")]);

        Assert.Equal(["你好\r\n\u2028😀𠮷心", "再見"], StoredEssay.ReadLines(lines.ToArray()).Select(graded => graded.Essay.Text));
    }

    [Theory]
    [InlineData("""{"format":2,"graded":[]}""", "Update Zhupi")]
    [InlineData("""{"format":1,"graded":{"essay":""", "damaged")]
    [InlineData("""{"format":"one"}""", "damaged")]
    [InlineData("", "damaged")]
    public void What_cannot_be_read_is_refused_with_its_cause(string line, string cause) =>
        Assert.Contains(cause, Assert.Throws<InvalidDataException>(() => StoredEssay.FromBytes(Encoding.UTF8.GetBytes(line))).Message);

    [Fact]
    public void Characters_are_code_points_other_than_white_space() => Assert.Equal(5, EssayText.CountCharacters("😀𠮷 我\u3000A。\r\n"));
}
