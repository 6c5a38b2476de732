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
        new("fast-estimate", workshop => EstimateLearner.Refit(workshop, usesEncoder: false)) { Lacks = JoinersStep.NoEncoder },
        new("essay-score", LearnScore),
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

    private static void LearnScore(Workshop workshop)
    {
        var essays = EstimateLearner.Refit(workshop, usesEncoder: workshop.Model.Manifest.Encoder is not null);
        if (essays.Count == 0)
        {
            Console.Error.WriteLine("There are no scored essays in essays/, so this model gives no advisory score.");
            return;
        }

        var targets = WithinLevel.Standardise([.. essays.Select(exam => exam.Essay.Level)], [.. essays.Select(exam => exam.Mark)]);
        var model = ScoreLearner.Learn([.. essays.Zip(targets, (exam, target) =>
            new ScoredEssay(exam.Essay.Level, exam.Essay.Title, new EssayProfile(exam.Result, workshop.Model), target))]);
        model.Write(workshop.ModelPath(ScoreModel.FileName));
    }

    private static void PrintFigures(Workshop workshop, bool fast, bool devOnly)
    {
        var dev = Grade(workshop, "dev", fast);
        ValidityFigures.PrintEstimate(Console.Out, dev);
        ValidityFigures.PrintScore(Console.Out, dev);
        if (devOnly)
        {
            return;
        }

        List<GradedEssay> found = [.. Grade(workshop, "train", fast).Concat(dev).Select(essay => essay.Graded)];
        var marked = MarkersFindings.Collect(workshop, found.Select(graded => graded.Essay));
        StudyFigures.PrintLe(Console.Out, found, marked);
        StudyFigures.PrintOneClassifier(Console.Out, found, marked);
    }

    private static List<GradedExam> Grade(Workshop workshop, string part, bool fast)
    {
        var grader = new EssayGrader(new CheckerModel(workshop.Model));
        return [.. ExamEssay.Check(workshop, part, fast)
            .Select(exam => new GradedExam(grader.Grade(exam.Essay, exam.Result), exam.Mark, exam.MarkedErrors))];
    }
}
