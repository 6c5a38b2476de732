using Zhupi.Checking.Scoring;
using Zhupi.Checking.Scoring.Corrections;
using Zhupi.Checking.Scoring.Grammar;
using Zhupi.Checking.Scoring.Spelling;
using Zhupi.Training.Corpora;

namespace Zhupi.Training.Ranking;

/// <summary>The default method's three rankers. That of grammar errors uses that of corrections, so it is trained after it.</summary>
internal static class RankerRecipes
{
    public static RankerRecipe<SpellingCase> Spelling { get; } = new(
        Rankers.Spelling,
        new ForestShape(Trees: 500, LearningRate: 0.03, Leaves: 48, LeastRowsInLeaf: 40),
        marked => marked.Coverage.HasFlag(Coverage.Spelling),
        workshop => ExtraExamples.NativeSomeMisspelt(workshop, 7000).Concat(ExtraExamples.LearnersWithWrongForms(workshop, 600)),
        Labels.Spelling);

    public static RankerRecipe<CorrectionCase> Correction { get; } = new(
        Rankers.Correction,
        new ForestShape(Trees: 80, LearningRate: 0.12, Leaves: 32, LeastRowsInLeaf: 50),
        marked => marked.Coverage.HasFlag(Coverage.Grammar) && marked.Marks.Count > 0,
        _ => [],
        Labels.Corrections);

    public static RankerRecipe<GrammarCase> Grammar { get; } = new(
        Rankers.Grammar,
        new ForestShape(Trees: 320, LearningRate: 0.04, Leaves: 40, LeastRowsInLeaf: 100),
        marked => marked.Coverage.HasFlag(Coverage.Grammar),
        workshop => ExtraExamples.Native(workshop, 5000),
        Labels.Grammar);
}
