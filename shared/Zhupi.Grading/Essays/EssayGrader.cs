using Zhupi.Checking;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Grading.Flags;
using Zhupi.Grading.Intake;
using Zhupi.Grading.Scoring;
using Zhupi.Grading.Usage;

namespace Zhupi.Grading.Essays;

/// <summary>Measures a checked essay while its analysis is still at hand. Cheap to make, and safe to share between threads.</summary>
internal sealed class EssayGrader(CheckerModel model, Checker checker)
{
    private readonly EssayScorer scorer = model.Folder.Part<EssayScorer>();

    public GradedEssay Grade(Essay essay, CheckResult result) => new()
    {
        Essay = essay,
        Characters = EssayText.CountCharacters(essay.Text),
        Sentences = result.Sentences.Count,
        Findings = result.Findings,
        UnsureFindings = result.UnsureFindings,
        EstimatedGrammarErrors = Math.Round(result.EstimatedGrammarErrors, 3),
        Score = scorer.Score(essay.Level, result, checker),
        Signature = Signature.Of(new ChineseText(essay.Text, model.Folder.Part<CharacterTable>())),
        LeUses = [.. result.Sentences.SelectMany(LeClassifier.FindUses)],
        OneClassifier = OneClassifierUses.Count(result.Sentences),
    };
}
