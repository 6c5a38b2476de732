using Zhupi.Checking.Analysing;
using Zhupi.Checking.Deciding;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Parts.Lexicon;
using Zhupi.Checking.Published.Frequencies;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Published.Spelling;

/// <summary>
/// What the two systems of Lin and Chu share: try one replacement at a time, leave names and stopwords alone, and report the one
/// that most raises a passage's frequency score.
/// </summary>
internal abstract class ReplacementMethod(
    ModelFolder model, StringFrequencies frequencies, FrequencyScore score, string rule) : IPublishedMethod
{
    // The score that has a confidence of one half. Only the order of confidences matters.
    private const double ScoreAtHalfConfidence = 50;

    private readonly PersonalNames names = model.Part<PersonalNames>();
    private readonly TraditionalForms forms = model.Part<TraditionalForms>();

    public virtual IReadOnlyList<Diagnosis> Diagnose(AnalysedSentence sentence) =>
        [.. Passage.Of(sentence).SelectMany(passage => Improvements(sentence, passage).Take(1))];

    protected abstract IEnumerable<Edit> Propose(AnalysedSentence sentence, int at);

    /// <summary>What replacements are ranked and thresholded by, given the rise in the score.</summary>
    protected virtual double RankingScore(AnalysedSentence sentence, Passage passage, Edit edit, double rise) => rise;

    private static bool IsStopword(Word word) => word.Text is [var only] && Stopwords.Contains(only);

    private IEnumerable<Diagnosis> Improvements(AnalysedSentence sentence, Passage passage)
    {
        // Strings reach over the passage's ends, so that a character is judged as the first or last of its clause.
        var whole = frequencies.Tally(sentence.Folded, passage.Start, passage.End);
        var asWritten = score.Of(whole);
        var better = new List<(Edit Edit, double Score)>();
        foreach (var at in passage.Positions.Where(at => !IsStopword(sentence.WordAt(at)) && !names.IsName(sentence, at)))
        {
            foreach (var edits in Propose(sentence, at).GroupBy(edit => edit.End))
            {
                var rest = whole - frequencies.Tally(sentence.Folded, at, edits.Key);
                double RiseOf(Edit edit) => score.Of(rest + frequencies.Tally(sentence.Folded, at, edit.End, edit.Replacement)) - asWritten;
                var scored = edits.Select(edit => (edit, Score: RankingScore(sentence, passage, edit, RiseOf(edit))));
                better.AddRange(scored.Where(each => each.Score > 0));
            }
        }

        return better.OrderByDescending(each => each.Score)
            .Select(each => new Diagnosis(forms.AsWritten(sentence, each.Edit), each.Score / (each.Score + ScoreAtHalfConfidence), rule))
            .Where(found => !names.IsName(sentence.Respelt(found.Edit.ApplyTo(sentence.Written)), found.Edit.Start));
    }
}
