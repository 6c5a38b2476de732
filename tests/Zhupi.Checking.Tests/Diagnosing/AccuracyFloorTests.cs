using Zhupi.Checking.Parts.Encoder;

namespace Zhupi.Checking.Tests.Diagnosing;

/// <summary>The floors lie well under what the model reaches: they catch a damaged or mismatched part, and do not measure it.</summary>
public class AccuracyFloorTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Finds_most_textbook_errors_and_leaves_their_corrections_alone(bool fast)
    {
        var checker = new Checker(CheckerModel.Default, new() { Fast = fast });
        var pairs = File.ReadLines(Path.Combine(AppContext.BaseDirectory, "Diagnosing", "model-written-errors.tsv"))
            .Select(line => line.Split('\t')).ToList();
        double Flagged(int column) => pairs.Average(pair => checker.Check(pair[column]).Findings.Count > 0 ? 1.0 : 0);

        Assert.InRange(Flagged(0), fast ? 0.5 : 0.6, 1);
        Assert.InRange(Flagged(1), 0, 0.08);
    }

    [Fact]
    public void The_encoder_is_used_unless_the_check_is_fast()
    {
        static double Estimate(bool fast) =>
            new Checker(CheckerModel.Default, new() { Fast = fast }).Check("我覺得這個問題很難解決，所以我問老師。").EstimatedGrammarErrors;

        Assert.True(CheckerModel.Default.Folder.Has(TextEncoder.FileName));
        Assert.NotEqual(Estimate(fast: true), Estimate(fast: false));
    }
}
