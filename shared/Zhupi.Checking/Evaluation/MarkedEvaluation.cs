using Zhupi.Checking.Analysing;
using Zhupi.Checking.Explaining;
using Zhupi.Checking.Marking;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Parts.Particles;
using Zhupi.Checking.Storage;
using Zhupi.Checking.Text;

namespace Zhupi.Checking.Evaluation;

/// <summary>Compares a checker's findings with a marker's.</summary>
internal sealed class MarkedEvaluation
{
    private const string Unknown = "unknown";

    private readonly ModelFolder model;
    private readonly CharacterTable characters;
    private readonly List<(MarkedText Marked, CheckedText Checked)> texts;

    public MarkedEvaluation(CheckerModel model, CheckerOptions options, IReadOnlyList<MarkedText> marked)
    {
        this.model = model.Folder;
        characters = model.Folder.Part<CharacterTable>();
        texts = [.. marked.Zip(CheckedText.All(model, options, marked.Select(text => text.Text)))];
    }

    public List<AnsweredUnit> Answers(BakeOff task) => texts.ConvertAll(text => new AnsweredUnit(
        BakeOffError.Of(task, text.Marked.Text, text.Checked.Script, text.Marked.Marks.Select(mark => mark.Edit)),
        text.Checked.AnswerTo(task)));

    /// <summary>Each finding and each mark that the task counts, and whether the other side has it too.</summary>
    public Breakdown Judge(BakeOff task)
    {
        var breakdown = new Breakdown([], []);
        foreach (var (marked, (text, script, result)) in texts)
        {
            var level = string.IsNullOrWhiteSpace(marked.Level) ? Unknown : marked.Level;
            var marks = marked.Marks.Select(mark => (mark.Edit, Errors: BakeOffError.Of(task, text, script, [mark.Edit])))
                .Where(mark => mark.Errors.Count > 0).ToList();
            var findings = result.Findings.Select(finding => (Finding: finding, Errors: BakeOffError.Of(task, text, script, [finding])))
                .Where(finding => finding.Errors.Count > 0).ToList();
            breakdown.Marks.AddRange(marks.Select(mark => new Judged(
                TypeOf(task, mark.Edit.Type),
                CategoryOf(mark.Edit, text, script),
                level,
                mark.Errors.TrueForAll(error => findings.Exists(finding => finding.Errors.Contains(error))))));
            foreach (var (finding, errors) in findings)
            {
                var isRight = errors.TrueForAll(error => marks.Exists(mark => mark.Errors.Contains(error)));
                var correction = marks.Find(mark => mark.Errors.SequenceEqual(errors)).Edit.Replacement;
                breakdown.Findings.Add(new JudgedFinding(
                    new Judged(TypeOf(task, finding.Type), finding.Category, level, isRight),
                    finding.Confidence,
                    correction is null ? null : finding.Suggestions.Contains(correction)));
            }
        }

        return breakdown;
    }

    /// <summary>How well the induced rules choose each 的, 得 and 地 that is a word of the corrected text.</summary>
    public Dictionary<char, Figure> ChooseHiddenParticles()
    {
        var sentences =
            from text in texts
            let corrected = text.Marked.Corrected ?? WithCorrections(text.Marked)
            where corrected is not null
            from span in SentenceSplitter.Split(corrected)
            select AnalysedSentence.Of(characters, corrected, span, text.Checked.Script);
        return HiddenParticles.Score(
            model.Part<ParticleChooser>(), sentences.SelectMany(sentence => HiddenParticles.Collect(sentence.Words)));
    }

    // The grammar tasks count a wrong character as a selection.
    private static string TypeOf(BakeOff task, ErrorType type) =>
        (task != BakeOff.Sighan && type == ErrorType.Spelling ? ErrorType.Selection : type).ToId();

    // Null if a mark has no correction, or overlaps another.
    private static string? WithCorrections(MarkedText marked) =>
        marked.Marks.All(mark => mark.Edit.Replacement is not null)
        && marked.Marks.Zip(marked.Marks.Skip(1)).All(pair => pair.First.Edit.End <= pair.Second.Edit.Start)
            ? marked.Marks.Reverse().Aggregate(marked.Text, (text, mark) => mark.Edit.ApplyTo(text))
            : null;

    private string CategoryOf(Edit mark, string text, Script script)
    {
        var whole = AnalysedSentence.Of(characters, text, script);
        var edit = mark with { Start = whole.PositionOf(mark.Start), End = whole.PositionOf(mark.End) };
        return edit.Length > 0 || edit.Type == ErrorType.Missing ? Categoriser.Of(whole, edit, characters) : Unknown;
    }
}
