using Zhupi.Checking;
using Zhupi.Checking.Characters;
using Zhupi.Checking.Grammar.Ranking;
using Zhupi.Checking.Ranking;
using Zhupi.Checking.Spelling.Ranking;
using Zhupi.Checking.Storage;
using Zhupi.Checking.Text;
using Zhupi.Training.Corpora;

namespace Zhupi.Training.Ranking;

/// <summary>The default method's three rankers. That of grammar errors uses that of corrections, so it is trained after it.</summary>
internal static class Rankers
{
    public static RankerRecipe Spelling { get; } = new(
        SpellingRanker.FileName,
        new ForestShape(Trees: 500, LearningRate: 0.03, Leaves: 48, LeastRowsInLeaf: 40),
        marked => marked.Coverage.HasFlag(Coverage.Spelling),
        workshop => ExtraExamples.NativeSomeMisspelt(workshop, 7000).Concat(ExtraExamples.LearnersWithWrongForms(workshop, 600)),
        CollectSpelling);

    public static RankerRecipe Correction { get; } = new(
        CorrectionRanker.FileName,
        new ForestShape(Trees: 80, LearningRate: 0.12, Leaves: 32, LeastRowsInLeaf: 50),
        marked => marked.Coverage.HasFlag(Coverage.Grammar) && marked.Marks.Count > 0,
        _ => [],
        CollectCorrections);

    public static RankerRecipe Grammar { get; } = new(
        GrammarRanker.FileName,
        new ForestShape(Trees: 320, LearningRate: 0.04, Leaves: 40, LeastRowsInLeaf: 100),
        marked => marked.Coverage.HasFlag(Coverage.Grammar),
        workshop => ExtraExamples.Native(workshop, 5000),
        CollectGrammar);

    private static RowCollector CollectSpelling(ModelFolder model)
    {
        var (proposer, witness, characters, evidence) =
            (new SpellingCandidates(model), new SpellingEvidence(model), model.Part<CharacterTable>(), new EvidenceList());
        return (marked, tagged, rows) =>
        {
            var meant = marked.Sentence.Written.ToCharArray();
            foreach (var (at, right) in marked.Misspellings)
            {
                meant[at] = right;
                rows.Errors++;
            }

            var candidates = proposer.In(tagged);
            foreach (var candidate in candidates)
            {
                var truth = new string(meant, candidate.Edit.Start, candidate.Edit.Length);
                witness.Describe(tagged, candidate, candidates, evidence);
                rows.Add(evidence, candidate.Edit.Replacement == (candidate.ChangesOnlyForm
                    ? truth
                    : string.Concat(truth.Select(characters.Simplify))));
            }
        };
    }

    private static RowCollector CollectCorrections(ModelFolder model)
    {
        var (corrections, characters, evidence) = (new Corrections(model), model.Part<CharacterTable>(), new EvidenceList());
        return (marked, tagged, rows) =>
        {
            foreach (var edit in marked.Edits.Where(edit =>
                edit is { Type: not (ErrorType.Spelling or ErrorType.Redundant), Replacement: not null }))
            {
                var right = characters.Fold(edit.Replacement!, marked.Sentence.Script);
                var suspect = corrections.For(tagged, edit with { Replacement = null }, CorrectionSearch.Wide);
                rows.Errors++;
                foreach (var correction in suspect.Corrections.Exists(correction => correction.Text == right) ? suspect.Corrections : [])
                {
                    evidence.Clear();
                    Corrections.Describe(marked.Sentence, suspect, correction, evidence);
                    rows.Add(evidence, correction.Text == right);
                }
            }
        };
    }

    private static RowCollector CollectGrammar(ModelFolder model)
    {
        var witness = new GrammarEvidence(model);
        return (marked, tagged, rows) =>
        {
            rows.Errors += marked.Edits.Count(edit => edit.Type != ErrorType.Spelling);
            foreach (var (candidate, evidence) in witness.On(tagged))
            {
                rows.Add(evidence, marked.IsMarked(candidate.Error));
            }
        };
    }
}
