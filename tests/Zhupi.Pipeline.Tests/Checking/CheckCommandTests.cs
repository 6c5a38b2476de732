using System.Text.Json.Nodes;
using Zhupi.Pipeline.Tests.Support;

namespace Zhupi.Pipeline.Tests.Checking;

public sealed class CheckCommandTests : CommandTest
{
    [Fact]
    public void Json_has_the_findings_in_the_language_asked_for()
    {
        var json = JsonNode.Parse(Run("check", "😀我很高心。", "--format", "json", "--lang", "zh-Hant"))!;

        var finding = Assert.Single(json["findings"]!.AsArray())!;
        Assert.Equal((5, "心", "興"), ((int)finding["offset"]!, (string)finding["original"]!, (string)finding["suggestions"]![0]!));
        Assert.StartsWith("「心」應寫作「興」", (string)finding["message"]!, StringComparison.Ordinal);
    }

    [Fact]
    public void An_empty_text_has_no_findings() => Assert.Equal("{\"findings\":[]}\n", Run("check", "", "--format", "json"));

    [Fact]
    public void M2_has_a_token_for_each_character() =>
        Assert.StartsWith("S 我 很 高 心 。\nA 3 4|||S:SPELL|||興|||", Run("check", "我很高心。", "--format", "m2"), StringComparison.Ordinal);

    [Fact]
    public void A_schools_rules_apply() =>
        Assert.Equal("No errors found.\n", Run("check", "我很高心。", "--rules", Save("school.yaml", "allow: [高心]")));

    [Fact]
    public void A_bake_off_is_answered_in_the_order_of_its_input()
    {
        var ids = Enumerable.Range(0, 40).ToList();
        var input = Save("input.txt", string.Concat(ids.Select(id => $"(pid={id})\t{(id % 3 == 0 ? "𠮷，我很高心。" : "你好。")}\n")));

        Assert.Equal(
            string.Concat(ids.Select(id => id % 3 == 0 ? $"{id}, 6, 興\n" : $"{id}, 0\n")),
            Run("check", "--file", input, "--format", "sighan"));
    }

    [Fact]
    public void The_grammar_task_counts_a_wrong_character_only_in_Simplified_text() => Assert.Equal(
        "a, correct\nb, 3, 4, S\n",
        Run("check", "(sid=a)\t我很高心，謝謝你。\n(sid=b)\t我很高心，谢谢你。", "--format", "cged"));

    [Fact]
    public void A_mistaken_command_is_refused()
    {
        var file = Save("essay.txt", "我很高心。");

        AssertRefused("not both", "check", "你好", "--file", file);
        AssertRefused("give --file", "check", file);
        AssertRefused("There is no file", "check", "--file", file + ".missing");
        AssertRefused("There is no option --formt", "check", "--formt");
        AssertRefused("essay.txt, line 1", "check", "--file", file, "--format", "sighan");
    }

    [Fact]
    public async Task Standard_input_is_read_and_a_pipe_gets_no_colour()
    {
        string[] arguments = ["-c", "printf '我很高心。' | \"$0\" zhupi.dll check", ChildProcess.Dotnet];

        var output = (await ChildProcess.RunAsync("sh", arguments, AppContext.BaseDirectory)).Expect(0).Output;

        Assert.Contains("\n  我很高心。\n        ^^\n", output, StringComparison.Ordinal);
    }
}
