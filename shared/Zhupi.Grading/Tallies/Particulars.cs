using Zhupi.Grading.Intake;

namespace Zhupi.Grading.Tallies;

/// <summary>When an essay was written, at what level, from what native language, in which class and under what name.</summary>
internal sealed record Particulars(DateOnly? Date, string Level, string L1, string Class = Essay.Unknown, string? LearnerName = null)
{
    private const int Longest = 100;

    public static Particulars None { get; } = new(null, Essay.Unknown, Essay.Unknown);

    public static Particulars Of(Essay essay) => new(
        essay.Date,
        essay.Level,
        Clipping.Start(essay.L1, Longest),
        Clipping.Start(essay.Class ?? Essay.Unknown, Longest),
        essay.LearnerName is { } name ? Clipping.Start(name, Longest) : null);

    /// <summary>
    /// The later of the two; on one date, the higher level and what is stated. A name is kept whichever essay gave it. The order of the
    /// two does not matter.
    /// </summary>
    public Particulars Update(Particulars other)
    {
        var order = Nullable.Compare(Date, other.Date);
        order = order != 0 ? order : Compare(Level, other.Level);
        order = order != 0 ? order : Compare(L1, other.L1);
        order = order != 0 ? order : Compare(Class, other.Class);
        var (later, earlier) = order >= 0 ? (this, other) : (other, this);
        return string.CompareOrdinal(later.LearnerName, earlier.LearnerName) >= 0 ? later
            : later with { LearnerName = earlier.LearnerName };
    }

    private static int Compare(string a, string b) => string.CompareOrdinal(a == Essay.Unknown ? null : a, b == Essay.Unknown ? null : b);
}
