using Zhupi.Checking.Deciding;
using Zhupi.Checking.Evaluation;
using Zhupi.Checking.Marking;
using Zhupi.Checking.Text;
using Zhupi.Training.Corpora;

namespace Zhupi.Training.Tuning;

/// <param name="Diagnoses">With edits that count UTF-16 units of the text.</param>
internal sealed record DiagnosedUnit(MarkedText Unit, Script Script, IReadOnlyList<Diagnosis> Diagnoses);

/// <summary>A method's diagnoses of a dev set, before any threshold.</summary>
internal sealed record DevRun(BakeOff Task, IReadOnlyList<DiagnosedUnit> Units)
{
    /// <summary>The units that come from these files.</summary>
    public DevRun Within(params IEnumerable<MarkedFile> files)
    {
        var ids = files.SelectMany(file => file.Texts).Select(text => text.Id).ToHashSet();
        return this with { Units = [.. Units.Where(unit => ids.Contains(unit.Unit.Id))] };
    }

    public Scores Score(Thresholds thresholds) => Scorer.Score(Task, [.. Units.Select(diagnosed =>
    {
        var (unit, script, diagnoses) = diagnosed;
        var reported = Decision.Settle(diagnoses, thresholds.For(script)).OrderByDescending(diagnosis => diagnosis.Confidence)
            .Select(diagnosis => diagnosis.Edit);
        return new AnsweredUnit(
            BakeOffError.Of(Task, unit.Text, script, unit.Marks.Select(mark => mark.Edit)),
            BakeOffError.Of(Task, unit.Text, script, reported));
    })]);

    /// <summary>The thresholds, the same for spelling and grammar, that give the best value of the scores.</summary>
    /// <param name="steps">A hundred are enough for a value with a broad peak, such as F1.</param>
    public Thresholds Best(Func<Scores, double> value, int steps = 100)
    {
        // Ranks grow geometrically, so the few surest diagnoses are divided as finely as the many doubtful ones.
        var confidences = Units.SelectMany(unit => unit.Diagnoses).Select(diagnosis => diagnosis.Confidence).OrderDescending().ToList();
        return Enumerable.Range(steps * 35 / 100, (steps * 65 / 100) + 1)
            .Select(step => confidences.ElementAtOrDefault((int)Math.Pow(confidences.Count, (double)step / steps) - 1))
            .Distinct()
            .Select(threshold => new Thresholds(threshold, threshold))
            .MaxBy(thresholds => value(Score(thresholds)));
    }
}
