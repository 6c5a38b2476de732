using System.CommandLine;
using Zhupi.Checking;
using Zhupi.Grading.Essays;
using Zhupi.Grading.Intake;
using Zhupi.Grading.Scoring;

namespace Zhupi.Training.Essays;

/// <summary>What builds the advisory score, and measures what reports say. Both need the finished checker.</summary>
internal static class EssayTraining
{
    public static IReadOnlyList<TrainingStep> Steps { get; } = [new("essay-score", LearnScore)];

    public static IReadOnlyList<Command> Commands { get; } =
    [
        WorkshopCommand.Create(
            "essay-figures", "Measures the estimate and the score, and repeats two studies, on the exam essays.", PrintFigures),
    ];

    private static void LearnScore(Workshop workshop)
    {
        var essays = ExamEssay.Check(workshop, "train").Where(exam => exam.Essay.Level != Essay.Unknown).ToList();
        essays = EstimateLearner.Refit(workshop, essays, ExamEssay.Check(workshop, "dev"));
        if (essays.Count == 0)
        {
            Console.Error.WriteLine("There are no scored essays in essays/, so this model gives no advisory score.");
            return;
        }

        var targets = WithinLevel.Standardise([.. essays.Select(exam => exam.Essay.Level)], [.. essays.Select(exam => exam.Mark)]);
        var model = ScoreLearner.Learn([.. essays.Zip(targets, (exam, target) =>
            new ScoredEssay(exam.Essay.Level, exam.Essay.Title, new EssayProfile(exam.Result, workshop.Model), target))]);
        model.Write(workshop.ModelPath(ScoreModel.FileName));
        workshop.UpdateManifest(manifest => manifest);
        var dev = Grade(workshop, "dev");
        ValidityFigures.PrintEstimate(Console.Error, dev);
        ValidityFigures.PrintScore(Console.Error, dev);
    }

    private static void PrintFigures(Workshop workshop, ParseResult arguments)
    {
        var dev = Grade(workshop, "dev");
        ValidityFigures.PrintEstimate(Console.Out, dev);
        ValidityFigures.PrintScore(Console.Out, dev);
        List<GradedEssay> found = [.. Grade(workshop, "train").Concat(dev).Select(essay => essay.Graded)];
        var marked = MarkersFindings.Collect(workshop, found.Select(graded => graded.Essay));
        StudyFigures.PrintLe(Console.Out, found, marked);
        StudyFigures.PrintOneClassifier(Console.Out, found, marked);
    }

    private static List<GradedExam> Grade(Workshop workshop, string part)
    {
        var grader = new EssayGrader(new CheckerModel(workshop.Model));
        return [.. ExamEssay.Check(workshop, part)
            .Select(exam => new GradedExam(grader.Grade(exam.Essay, exam.Result), exam.Mark, exam.MarkedErrors))];
    }
}
