namespace Zhupi.Checking.Deciding;

/// <summary>The one place where thresholds and overlaps are settled.</summary>
internal static class Decision
{
    /// <summary>The diagnoses of a sentence that are sure enough and overlap no surer one, in the order of the text.</summary>
    /// <param name="review">Gives each that is sure enough its final form, or null to drop it before it can displace another.</param>
    public static List<Diagnosis> Settle(
        IEnumerable<Diagnosis> diagnoses, Thresholds thresholds, Func<Diagnosis, Diagnosis?>? review = null)
    {
        var kept = new List<Diagnosis>();
        var admitted = diagnoses.Where(thresholds.Admit).Select(review ?? (diagnosis => diagnosis)).OfType<Diagnosis>();
        foreach (var diagnosis in admitted.OrderByDescending(diagnosis => diagnosis.Precedence))
        {
            if (!kept.Exists(other => other.Edit.Overlaps(diagnosis.Edit) || AddTheSame(other.Edit, diagnosis.Edit)
                || diagnosis.NeedlessAfter.Any(other.Edit.HasSamePlace)))
            {
                kept.Add(diagnosis);
            }
        }

        kept.Sort((one, other) => one.Edit.Start.CompareTo(other.Edit.Start));
        return kept;
    }

    // 變 to 變得, and 得 added after 變, are one cure told twice.
    private static bool AddTheSame(Edit one, Edit other)
    {
        var (gap, span) = one.Length == 0 ? (one, other) : (other, one);
        return gap is { Length: 0, Replacement: { Length: > 0 } added } && gap.Start == span.End
            && span.Replacement?.EndsWith(added, StringComparison.Ordinal) == true;
    }
}
