namespace Zhupi.Grading.Tallies;

/// <summary>A count over essays, with the sums that tell how unevenly it is spread among them.</summary>
/// <param name="Essays">The essays with at least one.</param>
/// <param name="Squares">The sum of each essay's count, squared.</param>
/// <param name="TimesCharacters">The sum of each essay's count times its length.</param>
internal readonly record struct Occurrences(long Count, long Essays, long Squares, long TimesCharacters)
{
    public static Occurrences InEssay(long count, long characters) => new(count, Math.Min(count, 1), count * count, count * characters);

    public static Occurrences operator +(Occurrences a, Occurrences b) =>
        new(a.Count + b.Count, a.Essays + b.Essays, a.Squares + b.Squares, a.TimesCharacters + b.TimesCharacters);

    public static Occurrences operator *(int sign, Occurrences a) =>
        new(sign * a.Count, sign * a.Essays, sign * a.Squares, sign * a.TimesCharacters);
}
