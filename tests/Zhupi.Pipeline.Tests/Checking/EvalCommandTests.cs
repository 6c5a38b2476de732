using System.Text.Json.Nodes;
using Zhupi.Cli.Checking;

namespace Zhupi.Pipeline.Tests.Checking;

public sealed class EvalCommandTests : CommandTest
{
    private const string Input = "(pid=hit)\t我很高心。\n(pid=miss)\t你好。\n(pid=alarm)\t我很高心。\n(pid=clean)\t你好。\n(pid=other)\t我很高心。\n";

    // A school's own rule makes the findings certain, whatever the model.
    private const string Rules = """
        rules:
          - id: no-le
            category: le
            message: { en: drop it }
            match: 你好 (了 => )
            wrong: 你好了。 => 你好。
        """;

    [Fact]
    public void A_bake_off_is_scored_as_its_organisers_do()
    {
        var truth = Save("truth.txt", "hit, 4, 興\nmiss, 1, 妳\nalarm, 0\nclean, 0\nother, 4, 新\n");

        var text = Run("eval", Save("input.txt", Input), "--truth", truth);

        Assert.Matches(@"5 units, 2 without an error\s+false-positive rate +0\.5000", text);
        Assert.Matches(@"detection +0\.6667 +0\.6667 +0\.6667\s+correction +0\.5000 +0\.3333 +0\.4000", text);
    }

    [Fact]
    public void Marked_grammar_is_broken_down()
    {
        var marked = Save("grammar.jsonl", """
            {"text": "你好了。", "level": "A2", "edits": [{"type": "R", "start": 2, "end": 3, "fix": ""}]}
            {"text": "你好了。", "level": "B1", "edits": []}
            {"text": "你好。", "level": "B1", "edits": [{"type": "M", "start": 2, "end": 2, "fix": "嗎"}]}
            """);

        var json = JsonNode.Parse(Run("eval", marked, "--format", "json", "--rules", Save("school.yaml", Rules)))!;

        var grammar = json["grammar"]!;
        Assert.Null(json["spelling"]);
        Assert.Equal("""{"p":0.5,"r":0.5,"f1":0.5}""", grammar["position"]!.ToJsonString());
        Assert.Equal("""{"p":0.5,"r":1,"findings":2,"marks":1}""", grammar["category"]!["le"]!.ToJsonString());
        Assert.Equal("""{"r":0,"findings":0,"marks":1}""", grammar["type"]!["missing"]!.ToJsonString());
        Assert.Equal("""{"p":0,"r":0,"findings":1,"marks":1}""", grammar["level"]!["B1"]!.ToJsonString());
        Assert.Equal("""{"share":1,"findings":1}""", grammar["correctionSuggested"]!.ToJsonString());
        Assert.Equal(0.5, (double)Assert.Single(grammar["calibration"]!.AsArray())!["right"]!);
    }

    [Theory]
    [InlineData("我很高心。\t我很高興。\n這是我的書。\t這是我的書。\n")]
    [InlineData("\"我很高心。\"\t 我很高興。\t\r\n這是我的書。 \t\"這是我的書。\"\t\r\n")]
    public void Pairs_of_sentences_are_marked_text_too(string pairs)
    {
        var text = Run("eval", Save("pairs.tsv", pairs));

        Assert.Matches(@"correction +1\.0000 +1\.0000 +1\.0000", text);
        Assert.Matches(@"的 +1\.0000 +1\.0000 +1\.0000", text);
        Assert.DoesNotContain("Grammar", text, StringComparison.Ordinal);
    }

    [Fact]
    public void Files_that_do_not_belong_together_are_refused()
    {
        var input = Save("input.txt", Input);

        AssertRefused("--truth", "eval", input);
        AssertRefused("the unit lost, which stands nowhere", "eval", input, "--truth", Save("truth.txt", "lost, 0"));
        AssertRefused("is empty", "eval", Save("empty.jsonl", "\n"));
    }

    [Theory]
    [InlineData(1, 32, "0.0312")]
    [InlineData(3, 32, "0.0938")]
    [InlineData(1, 160, "0.0063")]
    [InlineData(3, 160, "0.0187")]
    public void Figures_are_rounded_as_Python_rounds_them(int count, int total, string digits) =>
        Assert.Equal(digits, EvalReport.Digits((double)count / total));
}
