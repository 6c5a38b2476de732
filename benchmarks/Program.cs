using System.CommandLine;
using Zhupi.Benchmarks;
using Zhupi.Cli;

Argument<string> batch = new("BATCH") { Description = "A batch of real essays." };
Option<Row[]> rows = new("--rows") { Description = "Measure only these.", AllowMultipleArgumentsPerToken = true };
Option<int> essays = new("--essays")
{
    Description = "Use only N essays, spread over the batch.",
    HelpName = "N",
    DefaultValueFactory = _ => int.MaxValue,
};
Option<int> times = new("--times")
{
    Description = "How many times larger the large batch is.",
    HelpName = "N",
    DefaultValueFactory = _ => 10,
};

Option<bool> fast = new("--fast") { Description = "Measure the checker without its encoder." };
Option<string> peer = new("--peer") { Description = "A Hugging Face folder of XLM-RoBERTa, to be run under PyTorch.", HelpName = "DIR" };

RootCommand root = new("Measures Zhupi's speed and memory. Run a Release build on an idle machine.")
{
    batch, rows, essays, times, fast, peer,
};
root.SetAction(async (parse, cancellation) =>
{
    var corpus = Corpus.Read(parse.GetRequiredValue(batch)).Sample(parse.GetValue(essays));
    using var tool = new ToolRuns(corpus, Math.Max(1, parse.GetValue(times)), parse.GetValue(fast), cancellation);
    var benchmark = new Benchmark(tool, parse.GetValue(peer), cancellation);
    Console.WriteLine($"{benchmark.Setting}\n\n| What | Measured | Goal | Met |\n|---|---|---|---|");
    foreach (var row in parse.GetValue(rows) is [_, ..] chosen ? chosen : Enum.GetValues<Row>())
    {
        foreach (var figure in await benchmark.MeasureAsync(row))
        {
            var met = figure.IsMet switch { true => "yes", false => "no", null => "" };
            Console.WriteLine($"| {figure.What} | {figure.Measured} | {figure.Goal} | {met} |");
        }
    }

    return ExitCode.Done;
});
return await CommandRunner.RunAsync(root, args);
