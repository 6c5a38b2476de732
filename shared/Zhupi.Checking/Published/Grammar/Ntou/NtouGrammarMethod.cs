using Zhupi.Checking.Analysing;
using Zhupi.Checking.Deciding;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Published.Frequencies;
using Zhupi.Checking.Rules;
using Zhupi.Checking.Storage;
using Zhupi.Checking.Text;

namespace Zhupi.Checking.Published.Grammar.Ntou;

/// <summary>Lin and Chen (2015): reports the one deletion, insertion or exchange that makes the sentence likeliest.</summary>
internal sealed class NtouGrammarMethod(ModelFolder model, FrequencyScore score) : IPublishedMethod
{
    private const string RuleId = "likelier-sentence";

    // The gain at which confidence is one half. It only spreads the confidences; thresholds are learned on them.
    private const double ModerateGain = 50;

    // SL grows with a sentence's length, so that without this a deletion all but never beats the best insertion.
    private const double AllowanceForDeletion = 100;

    private readonly StringFrequencies frequencies = model.Part<StringFrequencies>();
    private readonly CommonErrors common = model.Part<CommonErrors>();
    private readonly TraditionalForms forms = model.Part<TraditionalForms>();

    /// <summary>The sum of each substring's log frequency times its length.</summary>
    public static FrequencyScore SL => new(FrequencyFormula.LengthWeighted);

    /// <summary>The same, averaged within each length.</summary>
    public static FrequencyScore SLe => new(FrequencyFormula.AveragedLengthWeighted);

    /// <summary>An edit of a character that is, or would be, a part of a longer word is a wrong choice of that word.</summary>
    /// <param name="edit">Its replacement is folded, as is the result's.</param>
    public static Edit Retyped(AnalysedSentence sentence, Edit edit)
    {
        var (folded, at) = (sentence.Folded, edit.Start);
        return edit.Type switch
        {
            ErrorType.Redundant when sentence.WordAt(at) is { Text.Length: > 1 } word =>
                new Edit(ErrorType.Selection, word.Start, word.End, word.Text.Remove(at - word.Start, 1)),
            ErrorType.Missing when Segmenter.Cut(edit.ApplyTo(folded)).First(word => word.End > at) is { Text.Length: > 1 } word =>
                new Edit(ErrorType.Selection, word.Start, word.End - 1, word.Text),
            _ => edit,
        };
    }

    public IReadOnlyList<Diagnosis> Diagnose(AnalysedSentence sentence)
    {
        var whole = frequencies.Tally(sentence.Folded);
        var (best, most, written) = (default(Edit), 0.0, score.Of(whole));
        foreach (var edit in Deletions(sentence).Concat(Insertions(sentence)).Concat(Exchanges(sentence)))
        {
            var gain = score.Of(whole + frequencies.Change(sentence.Folded, edit.Start, edit.End, edit.Replacement)) - written;
            gain += edit.Type == ErrorType.Redundant && score == SL ? AllowanceForDeletion : 0;
            (best, most) = gain > most ? (edit, gain) : (best, most);
        }

        if (most == 0)
        {
            return [];
        }

        best = Retyped(sentence, best);
        var replacement = forms.Unfold(sentence, best.Start, best.End, best.Replacement!);
        return [new Diagnosis(best with { Replacement = replacement }, most / (most + ModerateGain), RuleId)];
    }

    private static IEnumerable<Edit> Exchanges(AnalysedSentence sentence) =>
        from clause in Clause.AllOf(sentence)
        let words = sentence.Words[clause.First..clause.End]
        from first in words
        from second in words
        where first.End <= second.Start && Han.All(sentence.Folded.AsSpan(first.Start..second.End))
        select new Edit(ErrorType.Order, first.Start, second.End, second.Text + sentence.Folded[first.End..second.Start] + first.Text);

    private IEnumerable<Edit> Deletions(AnalysedSentence sentence) =>
        from at in Enumerable.Range(0, sentence.Length)
        where common.Redundant.Contains(sentence.Folded[at], StringComparison.Ordinal)
        select new Edit(ErrorType.Redundant, at, at + 1, "");

    // Nothing is added after a closing mark.
    private IEnumerable<Edit> Insertions(AnalysedSentence sentence) =>
        from at in Enumerable.Range(0, sentence.Length + (Han.Is(sentence.Folded[^1]) ? 1 : 0))
        from character in common.Missing
        select new Edit(ErrorType.Missing, at, at, $"{character}");
}
