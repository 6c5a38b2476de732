using Zhupi.Checking.Analysing;
using Zhupi.Checking.Marking;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Proposing.Grammar;
using Zhupi.Checking.Text;

namespace Zhupi.Checking.Rules;

/// <summary>What a place where a rule fires turns out to be.</summary>
internal enum Verdict
{
    /// <summary>A marked error, which the rule corrects just as the marker did.</summary>
    Correction,

    /// <summary>A marked error, which the marker corrected in another way.</summary>
    Error,

    /// <summary>Text that the marker left alone, or wrote as a correction.</summary>
    CorrectText,
}

/// <param name="Context">The text round the hit, with the edit in brackets.</param>
internal sealed record RuleHit(WrittenRule Rule, Verdict Verdict, string Context);

/// <summary>Tries rules on marked text, as Chang, Sung and Hong (2015) vetted theirs.</summary>
internal sealed class RuleTrial(RuleSet rules, CharacterTable characters)
{
    private const int ContextLength = 12;

    public IEnumerable<RuleHit> Run(MarkedText marked)
    {
        var script = marked.Script ?? characters.ScriptOf(marked.Text);
        List<Edit> marks = [.. marked.Marks.Select(mark => mark.Edit)];
        var onErrors = marks.Count == 0 ? [] : Matches(marked.Text, script)
            .Where(match => marks.Exists(mark => mark.Start <= match.Edit.End && match.Edit.Start <= mark.End))
            .Select(match =>
                Hit(match, marked.Text, marks.Exists(mark => Agree(mark, match, marked.Text)) ? Verdict.Correction : Verdict.Error));

        // A hit away from every mark is still there in the corrected text, and is counted there.
        var corrected = marked.Corrected ?? Apply(marks, marked.Text);
        return onErrors.Concat(Matches(corrected, script).Select(match => Hit(match, corrected, Verdict.CorrectText)));
    }

    private static bool Agree(Edit mark, RuleMatch match, string text) =>
        mark.Replacement is not null && match.Alternatives.Prepend(match.Edit.Replacement)
            .Any(fix => (match.Edit with { Replacement = fix }).ApplyTo(text) == mark.ApplyTo(text));

    // An error whose correction is unknown is blotted out, so that no rule is blamed for finding it.
    private static string Apply(List<Edit> marks, string text)
    {
        var untouched = text.Length;
        foreach (var mark in marks.OrderByDescending(mark => (mark.Start, mark.End)).Where(mark => mark.End <= untouched))
        {
            (text, untouched) = ((mark with { Replacement = mark.Replacement ?? $"{Folding.Unknown}" }).ApplyTo(text), mark.Start);
        }

        return text;
    }

    private static RuleHit Hit(RuleMatch match, string text, Verdict verdict)
    {
        var (_, start, end, fix) = match.Edit;
        var (before, after) = (text[Math.Max(start - ContextLength, 0)..start], text[end..Math.Min(end + ContextLength, text.Length)]);
        return new RuleHit(match.Rule, verdict, $"{before}({text[start..end]} => {fix}){after}".ReplaceLineEndings(" "));
    }

    // With edits that count UTF-16 units of the text, as marks do.
    private IEnumerable<RuleMatch> Matches(string text, Script script) =>
        from span in SentenceSplitter.Split(text)
        let sentence = AnalysedSentence.Of(characters, text, span, script)
        from match in rules.Match(sentence)
        let place = sentence.SpanOf(match.Edit.Start, match.Edit.End)
        select match with { Edit = match.Edit with { Start = place.Offset, End = place.End } };
}
