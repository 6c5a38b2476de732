using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Published.Grammar.Linear;

/// <summary>Builds lists of features. The first number of each names its template.</summary>
internal static class Features
{
    public static void Add(this List<Key> features, int template, int first = 0, int second = 0, int third = 0) =>
        features.Add(new Key((ulong)template << 32).With(first).With(second).With(third));

    /// <summary>Adds a quantity as one feature for each step that it lies from 0, so that a curve can be learned over it.</summary>
    public static void AddBinned(this List<Key> features, int template, float quantity, float step, int given = 0)
    {
        const int MostSteps = 10;
        for (var passed = 0; passed < MostSteps && passed * step <= Math.Abs(quantity); passed++)
        {
            features.Add(template, quantity < 0 ? ~passed : passed, given);
        }
    }
}
