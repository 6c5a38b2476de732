using System.Text.Json.Nodes;
using Zhupi.Grading.Essays;
using Zhupi.Grading.Tests;

namespace Zhupi.Pipeline.Tests.Checking;

public class MarkedExportTests : CommandTest
{
    [Fact]
    public async Task Eval_scores_the_checker_against_the_exported_reviews()
    {
        // The checker finds the first mark. The second is the teacher's own taste.
        var essay = Made.Essay("😀我很高[心>興:similar-sound]。\n[他>她:similar-sound]買了一本書。昨天的天氣很好。");
        var export = await Made.TextAsync("marked", essay.With(new Review([.. essay.Findings.Select(finding => new Mark(finding))])));

        var figures = JsonNode.Parse(Run("eval", Save("school.jsonl", export), "--fast", "--format", "json"))!["spelling"]!;

        Assert.Equal((3, 1), ((int)figures["units"]!, (int)figures["cleanUnits"]!));
        Assert.Equal((1, 0.5), ((double)figures["correction"]!["p"]!, (double)figures["correction"]!["r"]!));
    }
}
