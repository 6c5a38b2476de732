using Zhupi.Checking;
using Zhupi.Checking.Analysing;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Proposing.Grammar;
using Zhupi.Checking.Scoring.Corrections;
using Zhupi.Checking.Scoring.Grammar;
using Zhupi.Checking.Scoring.Spelling;
using Zhupi.Checking.Storage;
using Zhupi.Training.Corpora;

namespace Zhupi.Training.Ranking;

/// <summary>Says of each candidate in a marked sentence whether the marker agrees with it.</summary>
internal static class Labels
{
    public static IEnumerable<(SpellingCase Case, bool IsRight)> Spelling(ModelFolder model, MarkedSentence marked, SentenceReading reading)
    {
        var (characters, meant) = (model.Part<CharacterTable>(), marked.Sentence.Written.ToCharArray());
        foreach (var (at, right) in marked.Misspellings)
        {
            meant[at] = right;
        }

        return from subject in SpellingCase.AllOf(model, reading)
               let truth = new string(meant, subject.Edit.Start, subject.Edit.Length)
               select (subject, subject.Edit.Replacement
                   == (subject.Candidate.ChangesOnlyForm ? truth : string.Concat(truth.Select(characters.Simplify))));
    }

    /// <summary>Only errors whose own correction is among those tried can teach how to order them.</summary>
    public static IEnumerable<(CorrectionCase Case, bool IsRight)> Corrections(
        ModelFolder model, MarkedSentence marked, SentenceReading reading) =>
        from edit in marked.Edits
        where edit is { Type: not (ErrorType.Spelling or ErrorType.Redundant), Replacement: not null }
        let right = model.Part<CharacterTable>().Fold(edit.Replacement!, marked.Sentence.Script)
        let suspect = new CorrectionProposer(model).Propose(reading, edit with { Replacement = null }, CorrectionSearch.Wide)
        where suspect.Corrections.Exists(correction => correction.Text == right)
        from correction in suspect.Corrections
        select (new CorrectionCase(reading, suspect, correction), correction.Text == right);

    public static IEnumerable<(GrammarCase Case, bool IsRight)> Grammar(
        ModelFolder model, MarkedSentence marked, SentenceReading reading) =>
        GrammarCase.AllOf(model, reading).Select(subject => (subject, marked.IsMarked(subject.Error)));
}
