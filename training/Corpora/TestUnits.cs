namespace Zhupi.Training.Corpora;

/// <summary>Groups rows as the bake-offs' test sets do: a short one is read together with the next of its essay.</summary>
internal static class TestUnits
{
    private const int UsualLength = 30;

    /// <param name="essayOf">Null for a row that stands alone.</param>
    public static List<List<T>> Of<T>(IEnumerable<T> rows, Func<T, int> lengthOf, Func<T, string?> essayOf)
    {
        var units = new List<List<T>>();
        foreach (var row in rows)
        {
            if (units is [.., var last] && last.Sum(lengthOf) < UsualLength && essayOf(row) is { } essay && essay == essayOf(last[0]))
            {
                last.Add(row);
            }
            else
            {
                units.Add([row]);
            }
        }

        return units;
    }
}
