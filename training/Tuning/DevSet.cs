using Zhupi.Checking;
using Zhupi.Checking.Analysing;
using Zhupi.Checking.Deciding;
using Zhupi.Checking.Evaluation;
using Zhupi.Checking.Marking;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Text;
using Zhupi.Training.Corpora;

namespace Zhupi.Training.Tuning;

/// <summary>Dev data laid out as a bake-off's test set is: units of about two sentences, about half of them without an error.</summary>
internal sealed record DevSet(BakeOff Task, IReadOnlyList<MarkedText> Units)
{
    private const double LeastThreshold = 0.08;

    /// <summary>
    /// The rows marked for spelling, and as many without a spelling error: half their corrections, half other learners' text.
    /// </summary>
    public static DevSet Spelling(Workshop workshop)
    {
        var marked = workshop.Marked.DevFiles.Where(file => !file.MarksOnlyGrammar).SelectMany(file => file.Texts)
            .Select(text => text with { Marks = [.. text.Marks.Where(mark => mark.Edit.Type == ErrorType.Spelling)] }).ToList();
        var faulty = marked.Where(text => text.Marks.Count > 0).ToList();
        var corrected = faulty.Where((_, index) => index % 2 == 0)
            .Select(text =>
                text with { Text = text.Marks.Reverse().Aggregate(text.Text, (mended, mark) => mark.Edit.ApplyTo(mended)), Marks = [] });
        var others = Grammar(workshop, Script.Traditional).Units
            .Where(text => !text.Marks.Any(mark => mark.Edit is { Type: ErrorType.Spelling } or { Replacement: "的" or "得" or "地" }))
            .Where((_, index) => index % 6 == 0)
            .Select(text => text with { Marks = [] });
        return new DevSet(BakeOff.Sighan, [.. marked, .. corrected, .. others.Take(faulty.Count / 2)]);
    }

    /// <summary>Real misspellings in Simplified text, from rows that mark them as wrong words, and as many rows without one.</summary>
    public static DevSet SimplifiedSpelling(Workshop workshop)
    {
        var rows = workshop.Marked.DevFiles.Where(file => file.MarksOnlyGrammar).SelectMany(file => file.Texts)
            .Where(text => text is { Script: Script.Simplified, Corrected: not null }
                && !text.Marks.Any(mark => mark.Edit is { Type: ErrorType.Selection, Replacement: null }))
            .Select(text => text with
            {
                Marks = [.. text.Marks.Select(mark => workshop.Characters.MisspellingIn(text.Text, mark.Edit)).OfType<Edit>()
                    .Select(edit => new Mark(edit))],
            })
            .ToLookup(text => text.Marks.Count > 0);
        return new DevSet(BakeOff.Sighan, [.. rows[true], .. rows[false].Take(rows[true].Count())]);
    }

    /// <summary>The rows in one script, short neighbours joined, and the markers' corrected texts as clean units.</summary>
    public static DevSet Grammar(Workshop workshop, Script script)
    {
        var rows = workshop.Marked.DevFiles.Where(file => !file.MarksOnlySpelling).SelectMany(file => file.Texts)
            .Where(text => (text.Script ?? workshop.Characters.ScriptOf(text.Text)) == script).ToList();
        var units = TestUnits.Of(rows, row => row.Text.Length, row => row.Corrected is null ? FoldAssignment.EssayOf(row.Id) : null)
            .Select(unit => unit.Aggregate(Join));
        return new DevSet(
            BakeOff.Cged,
            [.. units, .. rows.Where(row => row.Corrected is not null).Select(row => row with { Text = row.Corrected!, Marks = [] })]);
    }

    /// <summary>The single sentences that have at most one grammar error, as many clean as not.</summary>
    public static DevSet GrammarOneError(Workshop workshop)
    {
        var rows = workshop.Marked.DevFiles.Where(file => !file.MarksOnlySpelling).SelectMany(file => file.Texts)
            .Where(text => text.Corrected is null).ToList();
        var faulty = rows.Where(row => row.Marks.Count == 1).ToList();
        return new DevSet(
            BakeOff.CgedOne,
            [.. faulty, .. rows.Where(row => row.Marks.Count == 0).Where((_, index) => index % 3 == 0).Take(faulty.Count)]);
    }

    /// <summary>Runs a method once, so that it can be scored at any thresholds.</summary>
    public DevRun Run(IMethod method, CharacterTable characters) => Run(_ => method, characters);

    /// <inheritdoc cref="Run(IMethod, CharacterTable)"/>
    public DevRun Run(Func<MarkedText, IMethod> methodFor, CharacterTable characters) =>
        new(Task, [.. Units.AsParallel().AsOrdered().Select(unit =>
    {
        var script = unit.Script ?? characters.ScriptOf(unit.Text);
        var sentences = AnalysedSentence.AllOf(characters, unit.Text, SentenceSplitter.Split(unit.Text), script);
        var diagnoses = methodFor(unit).DiagnoseChinese(sentences, needsCorrections: diagnosis => diagnosis.Confidence >= LeastThreshold)
            .SelectMany(found => found.Diagnoses.Select(diagnosis => InSource(found.Sentence, diagnosis)));
        return new DiagnosedUnit(unit, script, [.. diagnoses]);
    })]);

    private static MarkedText Join(MarkedText before, MarkedText next) => before with
    {
        Text = $"{before.Text}\n{next.Text}",
        Marks = [.. before.Marks, .. next.Marks.Select(mark => mark with { Edit = mark.Edit.Shifted(before.Text.Length + 1) })],
    };

    private static Diagnosis InSource(AnalysedSentence sentence, Diagnosis diagnosis)
    {
        Edit Placed(Edit edit)
        {
            var span = sentence.SpanOf(edit.Start, edit.End);
            return edit with { Start = span.Offset, End = span.End };
        }

        return diagnosis with { Edit = Placed(diagnosis.Edit), NeedlessAfter = [.. diagnosis.NeedlessAfter.Select(Placed)] };
    }
}
