using Zhupi.Checking.Analysing;
using Zhupi.Checking.Deciding;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Parts.Ngrams;
using Zhupi.Checking.Rules;
using Zhupi.Checking.Storage;
using Zhupi.Checking.Text;

namespace Zhupi.Checking.Published.Grammar.Ntou;

/// <summary>Lin and Chen (2015): reports the one deletion, insertion or exchange that makes the sentence likeliest.</summary>
internal sealed class NtouGrammarMethod(ModelFolder model) : IPublishedMethod
{
    private const string RuleId = "likelier-sentence";
    private const int LongestExchange = 10;

    // An edit's log prior, fitted on dev. Without it deletions win too often, since a shorter sentence is likelier.
    private const double DeletionPrior = -4.2;
    private const double PriorPerLogRank = -1.8;
    private const double ExchangePrior = 2.1;
    private const double PriorPerExchangedCharacter = -2;
    private const double SelectionBonus = 4.3;

    // These keep the order of scores, and put confidences where the thresholds of a format 1 model expect them.
    private const double ScoreAtHalfConfidence = -3;
    private const double ScoreScale = 8;

    private readonly NativeCharacterModel native = model.Part<NativeCharacterModel>();
    private readonly LearnerCharacterModel learner = model.Part<LearnerCharacterModel>();
    private readonly CommonErrors common = model.Part<CommonErrors>();
    private readonly TraditionalForms forms = model.Part<TraditionalForms>();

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
        var (best, most) = (default(Edit), double.NegativeInfinity);
        foreach (var (edit, prior) in Deletions(sentence).Concat(Insertions(sentence)).Concat(Exchanges(sentence)))
        {
            var score = prior + native.Gain(sentence.Folded, edit.Start, edit.End, edit.Replacement)
                + learner.Gain(sentence.Folded, edit.Start, edit.End, edit.Replacement);

            // Retyping segments the sentence again, so it is done only for an edit that could win.
            if (score + SelectionBonus > most)
            {
                var retyped = Retyped(sentence, edit);
                score += retyped.Type == ErrorType.Selection ? SelectionBonus : 0;
                (best, most) = score > most ? (retyped, score) : (best, most);
            }
        }

        if (double.IsNegativeInfinity(most))
        {
            return [];
        }

        var replacement = forms.Unfold(sentence, best.Start, best.End, best.Replacement!);
        var confidence = 1 / (1 + Math.Exp((ScoreAtHalfConfidence - most) / ScoreScale));
        return [new Diagnosis(best with { Replacement = replacement }, confidence, RuleId)];
    }

    private static double PriorOfRank(int index) => PriorPerLogRank * Math.Log(index + 1);

    // 我明天 and 明天我 are both right, whichever is commoner.
    private static bool HasFreeOrder(AnalysedSentence sentence, int start, int end) =>
        (sentence.WordAt(start), sentence.WordAt(end - 1)) is var (first, last)
        && first.End == last.Start && (first.Tag, last.Tag) is ("r", "t") or ("t", "r");

    // Two adjacent runs of words change places.
    private static IEnumerable<(Edit Edit, double Prior)> Exchanges(AnalysedSentence sentence) =>
        from clause in Clause.AllOf(sentence)
        from first in Enumerable.Range(clause.First, clause.Count)
        let start = sentence.Words[first].Start
        let ends = sentence.Words.Take(first..clause.End)
            .TakeWhile(word => word.End - start <= LongestExchange && Han.All(word.Text)).Select(word => word.End).ToList()
        from pivot in ends
        from end in ends
        where pivot < end && !HasFreeOrder(sentence, start, end)
        let exchanged = sentence.Folded[pivot..end] + sentence.Folded[start..pivot]
        where exchanged != sentence.Folded[start..end]
        select (new Edit(ErrorType.Order, start, end, exchanged), ExchangePrior + (PriorPerExchangedCharacter * (end - start)));

    private IEnumerable<(Edit Edit, double Prior)> Deletions(AnalysedSentence sentence) =>
        from at in Enumerable.Range(0, sentence.Length)
        let index = common.Redundant.IndexOf(sentence.Folded[at], StringComparison.Ordinal)
        where index >= 0
        select (new Edit(ErrorType.Redundant, at, at + 1, ""), DeletionPrior + PriorOfRank(index));

    // Nothing is added after a closing mark.
    private IEnumerable<(Edit Edit, double Prior)> Insertions(AnalysedSentence sentence) =>
        from at in Enumerable.Range(0, sentence.Length + (Han.Is(sentence.Folded[^1]) ? 1 : 0))
        from missing in common.Missing.Index()
        select (new Edit(ErrorType.Missing, at, at, $"{missing.Item}"), PriorOfRank(missing.Index));
}
