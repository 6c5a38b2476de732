using System.CommandLine;
using Zhupi.Checking;
using Zhupi.Grading.Essays;
using Zhupi.Grading.Scoring;
using Zhupi.Training.Joining;

namespace Zhupi.Training.Essays;

/// <summary>What builds the advisory score, and measures what reports say. Both need the finished checker.</summary>
internal static class EssayTraining
{
    public static IReadOnlyList<TrainingStep> Steps { get; } =
    [
        new("fast-estimate", workshop => Learn(workshop, usesEncoder: false)) { Lacks = JoinersStep.NoEncoder },
        new("essay-score", workshop => Learn(workshop, usesEncoder: workshop.Model.Manifest.Encoder is not null)),
    ];

    public static Command FiguresCommand()
    {
        var devOnly = new Option<bool>("--dev-only") { Description = "Leave out the two studies, which read the training essays too." };
        var command = WorkshopCommand.Create(
            "essay-figures",
            "Measures the estimate and the score, and repeats two studies, on the exam essays.",
            (workshop, arguments) => PrintFigures(workshop, arguments.GetValue(WorkshopCommand.Fast), arguments.GetValue(devOnly)));
        command.Add(WorkshopCommand.Fast);
        command.Add(devOnly);
        return command;
    }

    // Checking the essays takes minutes, so one pass serves the estimate, the score and their figures.
    private static void Learn(Workshop workshop, bool usesEncoder)
    {
        var (essays, dev) = EstimateLearner.Refit(workshop, usesEncoder);
        if (essays.Count == 0)
        {
            Console.Error.WriteLine("There are no scored essays in essays/, so this model gives no advisory score.");
            return;
        }

        var path = workshop.ModelPath(ScoreModel.FileName);
        var targets = WithinLevel.Standardise([.. essays.Select(exam => exam.Essay.Level)], [.. essays.Select(exam => exam.Mark)]);
        var scored = essays.Zip(targets, (exam, target) =>
            new ScoredEssay(exam.Essay.Level, exam.Essay.Title, new EssayProfile(exam.Result, workshop.Model), target));
        var earlier = workshop.Model.Manifest.Encoder is not null && File.Exists(path) ? ScoreModel.Read(path) : null;
        ScoreLearner.Learn([.. scored], usesEncoder ? ScoreScale.DigestOfEncoder(workshop.Model) : null, earlier).Write(path);
        workshop.UpdateManifest(manifest => manifest);
        if (dev.Count > 0)
        {
            PrintValidity(Grade(workshop, dev, fast: !usesEncoder));
        }
    }

    private static void PrintFigures(Workshop workshop, bool fast, bool devOnly)
    {
        var dev = Grade(workshop, ExamEssay.Check(workshop, "dev", fast), fast);
        PrintValidity(dev);
        if (devOnly)
        {
            return;
        }

        var train = Grade(workshop, ExamEssay.Check(workshop, "train", fast), fast);
        List<GradedEssay> found = [.. train.Concat(dev).Select(essay => essay.Graded)];
        var marked = MarkersFindings.Collect(workshop, found.Select(graded => graded.Essay));
        StudyFigures.PrintLe(Console.Out, found, marked);
        StudyFigures.PrintOneClassifier(Console.Out, found, marked);
    }

    private static void PrintValidity(List<GradedExam> dev)
    {
        ValidityFigures.PrintEstimate(Console.Out, dev);
        ValidityFigures.PrintScore(Console.Out, dev);
    }

    private static List<GradedExam> Grade(Workshop workshop, IEnumerable<ExamEssay> essays, bool fast)
    {
        var model = new CheckerModel(workshop.Model);
        var grader = new EssayGrader(model, new Checker(model, new() { Fast = fast }));
        return [.. essays.Select(exam => new GradedExam(grader.Grade(exam.Essay, exam.Result), exam.Mark, exam.MarkedErrors))];
    }
}
