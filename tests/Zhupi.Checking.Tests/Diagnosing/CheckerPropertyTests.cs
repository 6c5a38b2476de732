using CsCheck;
using Zhupi.Checking.Explaining;
using Zhupi.Checking.Storage;
using static Zhupi.Checking.Tests.Diagnosing.Shipped;

namespace Zhupi.Checking.Tests.Diagnosing;

public class CheckerPropertyTests
{
    private const string Essay = "我門昨天沒去了學校，因為天氣不太好。朋友問我：你想買一個衣服嗎？我很高心！";

    private static readonly Gen<string> AnyText = Gen.OneOfConst(
        "我門", "很高心", "了", "的", "一個", "衣服", "沒去", "学校", "都也", "在台北", "跑的快", "気", "，", "。", "?", "「", " ", "\n", "\u200B", "😀", "𠮷", "\uD83D",
        "\uFFFD", "㐀", "B1", "3.5")
        .Array[0, 25].Select(string.Concat);

    [Fact]
    public void Findings_are_well_formed_and_never_overlap() => AnyText.Sample(
        text =>
        {
            var findings = Findings(text, Sensitivity.Thorough);
            Assert.All(findings.Zip(findings.Skip(1)), pair =>
                Assert.True(pair.First.Offset + pair.First.Length <= pair.Second.Offset && pair.First.Offset < pair.Second.Offset));
            Assert.All(findings, finding =>
            {
                Assert.Equal(text.Substring(finding.Offset, finding.Length), finding.Original);
                Assert.Equal(finding.Type == ErrorType.Missing, finding.Length == 0);
                Assert.Equal(finding.Type == ErrorType.Redundant, finding.Suggestions is [""]);
                Assert.InRange(finding.Suggestions.Count, finding.Type is ErrorType.Selection or ErrorType.Missing ? 0 : 1, 3);
                Assert.DoesNotContain(finding.Original, finding.Suggestions);
                Assert.InRange(finding.Confidence, 0, 1);
                Assert.Contains(finding.Category, Category.All.Keys);
            });
        },
        seed: "0000000000003", iter: 400, threads: 1);

    [Fact]
    public void Half_width_marks_spaces_and_zero_width_characters_change_no_finding()
    {
        var typed = string.Concat(Essay.Select(character => $"{character} \u200B"))
            .Replace('，', ',').Replace('。', '.').Replace('？', '?').Replace('！', '!').Replace('：', ':');

        var expected = Findings(Essay).Select(finding => (finding.Offset * 3, finding.Suggestions[0], finding.Confidence)).ToList();

        Assert.NotEmpty(expected);
        Assert.Equal(expected, Findings(typed).Select(finding => (finding.Offset, finding.Suggestions[0], finding.Confidence)));
    }

    [Fact]
    public void A_more_cautious_sensitivity_reports_a_part_of_the_findings()
    {
        HashSet<string> At(Sensitivity sensitivity) => [.. Findings(Essay + "我覺得學中文比較難，可是我要繼續努力學習它。", sensitivity).Select(Summary)];

        Assert.Subset(At(Sensitivity.Balanced), At(Sensitivity.Careful));
        Assert.ProperSubset(At(Sensitivity.Thorough), At(Sensitivity.Careful));
    }

    [Fact]
    public async Task First_use_from_many_threads_gives_the_same_as_one_at_a_time()
    {
        var unopened = new CheckerModel(new ModelFolder(Path.Combine(AppContext.BaseDirectory, "models")));
        using var start = new Barrier(32);

        var results = await Task.WhenAll(Enumerable.Range(0, 32).Select(_ => Task.Factory.StartNew(
            () =>
            {
                start.SignalAndWait();
                return new Checker(unopened).Check(Essay).Findings.Select(Summary).ToList();
            },
            TaskCreationOptions.LongRunning)));

        Assert.All(results, result => Assert.Equal(Findings(Essay).Select(Summary), result));
    }
}
