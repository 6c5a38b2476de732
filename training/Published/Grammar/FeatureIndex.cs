using System.Runtime.InteropServices;
using Zhupi.Checking.Storage;

namespace Zhupi.Training.Published.Grammar;

/// <summary>Numbers features in the order in which they are met, and counts them.</summary>
internal sealed class FeatureIndex
{
    private readonly Dictionary<ulong, int> numbers = [];
    private readonly List<Key> keys = [];
    private readonly List<int> counts = [];

    public IReadOnlyList<Key> Keys => keys;

    public IReadOnlyList<int> Counts => counts;

    public int[] Add(List<Key> features)
    {
        var numbered = new int[features.Count];
        for (var index = 0; index < numbered.Length; index++)
        {
            ref var number = ref CollectionsMarshal.GetValueRefOrAddDefault(numbers, features[index].Value, out var known);
            if (!known)
            {
                number = keys.Count;
                keys.Add(features[index]);
                counts.Add(0);
            }

            counts[numbered[index] = number]++;
        }

        return numbered;
    }
}
