using Zhupi.Checking;
using Zhupi.Checking.Analysing;
using Zhupi.Checking.Explaining;
using Zhupi.Checking.Marking;
using Zhupi.Checking.Text;
using Zhupi.Grading.Essays;
using Zhupi.Grading.Intake;
using Zhupi.Training.Corpora;
using Mark = Zhupi.Checking.Marking.Mark;

namespace Zhupi.Training.Essays;

/// <summary>Grades the marked sentences of exam essays with the markers' errors in place of the checker's.</summary>
internal static class MarkersFindings
{
    private static readonly string[] Files = ["grammar-tocfl.train.jsonl", "grammar-tocfl.dev.jsonl"];

    /// <returns>Each sentence as an essay of its own, with the level and native language of the essay that it comes from.</returns>
    public static List<GradedEssay> Collect(Workshop workshop, IEnumerable<Essay> essays)
    {
        var byId = essays.ToDictionary(essay => $"tocfl-{essay.EssayId}");
        var model = new CheckerModel(workshop.Model);
        var grader = new EssayGrader(model, new Checker(model, new() { Fast = true }));
        return
        [
            .. from file in Files
               from row in MarkedTextReader.Read(Path.Combine(workshop.Folders.Data, "learner", file))
               let essay = byId.GetValueOrDefault(FoldAssignment.EssayOf(row.Id))
               where essay is { L1: StudyFigures.English or StudyFigures.Japanese }
               let sentence = AnalysedSentence.Of(workshop.Characters, row.Text, Script.Traditional)
               let findings = row.Marks.Select(mark => FindingOf(row.Text, mark)).ToList()
               select grader.Grade(essay with { Text = row.Text }, new CheckResult(findings, 0, [sentence])),
        ];
    }

    private static Finding FindingOf(string text, Mark mark) => new()
    {
        Offset = mark.Edit.Start,
        Length = mark.Edit.Length,
        Original = text[mark.Edit.Start..mark.Edit.End],
        Type = mark.Edit.Type,
        Category = mark.Tag is "asp" or "sp" ? "le" : "other",
        Rule = "marker",
        Suggestions = mark.Edit.Replacement is { } fix ? [fix] : [],
        Confidence = 1,
    };
}
