using System.Text;
using Zhupi.Checking;
using Zhupi.Checking.Rules;
using Zhupi.Grading.Intake;
using Zhupi.Grading.Reports;
using Zhupi.Pipeline.Batches;
using Zhupi.Pipeline.Chunks;
using Zhupi.Pipeline.Rules;

namespace Zhupi.Pipeline.Tests.Support;

/// <summary>A batch made up for a test, from model-written sentences.</summary>
internal sealed record Exam(string FileName, string Csv)
{
    private static readonly string[] Sentences =
    [
        "我很高心。", "我門一起去公園。", "昨天的天氣很好。", "他買了一本書。", "我喜欢学中文。", "下課以後我想回家休息。", "老師說明天要考試。",
    ];

    private static readonly string[] Levels = ["A2", "B1", "B2", ""];
    private static readonly string[] Languages = ["Japanese", "English", "Korean"];

    public string Name => BatchName.OfBlob(FileName);

    /// <summary>Essays with plain typos, by a few learners at several levels, and at the end a row that is rejected.</summary>
    public static Exam Of(int essays, string fileName = "exam.csv", int seed = 1)
    {
        var random = new Random(seed);
        var rows = Enumerable.Range(0, essays)
            .Select(index => ($"S{index % 5}", Sentences[0] + string.Concat(random.GetItems(Sentences, 2))));
        return Of(rows.Append(("S0", "No Chinese here.")), fileName);
    }

    public static Exam Of(IEnumerable<(string Learner, string Text)> essays, string fileName = "exam.csv") => new(
        fileName,
        "essay_id,learner_id,level,l1,text\n" + string.Concat(essays.Select((essay, index) =>
            $"{index},\"{essay.Learner.Replace("\"", "\"\"", StringComparison.Ordinal)}\","
            + $"{Levels[index % 4]},{Languages[index % 3]},{essay.Text}\n")));

    public static SchoolRules RulesOf(params RuleFile[] files) => RuleFile.Combine(CheckerModel.Default, files);

    public MemoryStream Open() => new(Encoding.UTF8.GetBytes(Csv));

    public string SaveIn(string folder)
    {
        var path = Path.Combine(folder, FileName);
        File.WriteAllText(path, Csv);
        return path;
    }

    /// <summary>What --direct makes of it, in the form of <see cref="TextOfAsync"/>.</summary>
    public async Task<string> DirectReportAsync(
        Sensitivity? sensitivity = null, SchoolRules? rules = null, CheckerModel? model = null, bool fast = true)
    {
        using var batch = await GradeDirectAsync(sensitivity, rules, model, fast);
        return await TextOfAsync(batch.ToSource(default));
    }

    public Task<GradedBatch> GradeDirectAsync(
        Sensitivity? sensitivity = null, SchoolRules? rules = null, CheckerModel? model = null, bool fast = true)
    {
        model ??= CheckerModel.Default;
        var checker = new Checker(model, new() { Sensitivity = sensitivity, Rules = rules ?? SchoolRules.None, Fast = fast });
        return DirectGrading.GradeAsync(
            Name, BatchReader.Read(Open(), FileName, IntakeSettings.Default, model), checker, model, _ => { }, CancellationToken.None);
    }

    /// <summary>All of report.json and essays.jsonl.</summary>
    public static async Task<string> TextOfAsync(ReportSource report)
    {
        var text = new MemoryStream();
        foreach (var format in ReportFormat.All.Where(format => format.FileName is "report.json" or "essays.jsonl"))
        {
            await format.WriteAsync(report, text, CancellationToken.None);
        }

        return Encoding.UTF8.GetString(text.ToArray());
    }
}
