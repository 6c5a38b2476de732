using Zhupi.Checking.Analysing;
using Zhupi.Checking.Deciding;
using Zhupi.Checking.Text;

namespace Zhupi.Checking.Rules.School;

/// <summary>What a school's learners write for a word, and the word.</summary>
/// <param name="Script">The script in which the school wrote them.</param>
internal sealed record ConfusionPair(string Wrong, IReadOnlyList<string> Fixes, Script Script)
{
    public const string RuleId = "school-pair";

    /// <summary>Judges an occurrence of the wrong form; null if it is innocent there.</summary>
    public Diagnosis? Diagnose(AnalysedSentence sentence, int start, ScriptConverter converter)
    {
        var written = sentence.Written.Substring(start, Wrong.Length);
        List<string> fixes = [.. Fixes.Select(fix => converter.Convert(fix, Script, sentence.Script))];
        if (fixes.Exists(fix => IsWithin(fix, sentence.Written, start)))
        {
            return null;
        }

        // A spelling finding spans only the wrong characters.
        var isSpelling = fixes.TrueForAll(fix => fix.Length == written.Length);
        var changed = Enumerable.Range(0, written.Length).Where(at => !isSpelling || fixes.Exists(fix => fix[at] != written[at])).ToList();
        var (from, to) = (changed[0], changed[^1] + 1);

        // 高心 is no error in 提高心情, where the character to change belongs to a word that runs across its edge.
        if (Crosses(sentence.WordAt(start + from), start) || Crosses(sentence.WordAt(start + to - 1), start))
        {
            return null;
        }

        fixes = isSpelling ? [.. fixes.Select(fix => fix[from..to])] : fixes;
        var edit = new Edit(isSpelling ? ErrorType.Spelling : ErrorType.Selection, start + from, start + to, fixes[0]);
        return new Diagnosis(edit, SchoolPolicy.Confidence, RuleId) { Alternatives = fixes[1..] };
    }

    private bool Crosses(Word word, int start) =>
        (word.Start < start && word.End < start + Wrong.Length) || (word.Start > start && word.End > start + Wrong.Length);

    // The right form may hold the wrong one, or differ from it only in what folding hides (麵包 and 面包).
    private bool IsWithin(string fix, string text, int start) =>
        fix.Length >= Wrong.Length
        && text.AsSpan(Math.Max(start + Wrong.Length - fix.Length, 0)..Math.Min(start + fix.Length, text.Length))
            .Contains(fix, StringComparison.Ordinal);
}
