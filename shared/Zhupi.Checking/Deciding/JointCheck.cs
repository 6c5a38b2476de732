using Zhupi.Checking.Analysing;

namespace Zhupi.Checking.Deciding;

/// <summary>
/// Checks a clause's cures together. One fault often has two cures, each right alone: 有很影響 wants 很 deleted or 大 added, but not both.
/// So the surer cures are made, and the clause is read again to see whether the next is still called for.
/// </summary>
/// <param name="reread">Diagnoses a sentence afresh from its text, in the script of the first.</param>
internal sealed class JointCheck(AnalysedSentence sentence, Func<string, IReadOnlyList<Diagnosis>> reread)
{
    // Of its confidence. What keeps less than this once the surer cures are made was a symptom of their fault.
    private const double LeastShareKept = 0.3;

    private readonly Dictionary<string, IReadOnlyList<Diagnosis>> rereadings = [];

    /// <summary>Marks those of the diagnoses that <paramref name="matter"/> which a surer one makes needless.</summary>
    public List<Diagnosis> MarkNeedless(List<Diagnosis> diagnoses, Func<Diagnosis, bool> matter)
    {
        var (kept, needless) = (new List<Edit>(), new Dictionary<Diagnosis, List<Edit>>());
        foreach (var diagnosis in diagnoses.Where(matter).OrderByDescending(diagnosis => diagnosis.Precedence))
        {
            if (kept.Exists(diagnosis.Edit.Overlaps))
            {
                continue;
            }

            var cures = kept.FindAll(cure => cure.Replacement is not null && ShareClause(cure, diagnosis.Edit));
            if (StillStands(diagnosis, cures))
            {
                kept.Add(diagnosis.Edit);
            }
            else
            {
                needless[diagnosis] = cures;
            }
        }

        return diagnoses.ConvertAll(diagnosis =>
            needless.TryGetValue(diagnosis, out var cures) ? diagnosis with { NeedlessAfter = cures } : diagnosis);
    }

    private bool ShareClause(Edit one, Edit other) =>
        !sentence.Folded[Math.Min(one.End, other.End)..Math.Max(one.Start, other.Start)].Any(Passage.EndsAt);

    private bool StillStands(Diagnosis diagnosis, List<Edit> cures)
    {
        if (cures.Count == 0)
        {
            return true;
        }

        var cured = cures.OrderByDescending(cure => cure.Start).Aggregate(sentence.Written, (text, cure) => cure.ApplyTo(text));
        var shift = cures.Where(cure => cure.Start < diagnosis.Edit.Start).Sum(cure => cure.Replacement!.Length - cure.Length);
        var after = rereadings.TryGetValue(cured, out var known) ? known : rereadings[cured] = reread(cured);
        return after.Any(again =>
            again.Edit.HasSamePlace(diagnosis.Edit.Shifted(shift)) && again.Confidence >= LeastShareKept * diagnosis.Confidence);
    }
}
