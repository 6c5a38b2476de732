using System.Runtime.InteropServices;
using Zhupi.Checking.Analysing;
using Zhupi.Checking.Parts.Ngrams;
using Zhupi.Checking.Published.Frequencies;
using Zhupi.Checking.Storage;
using Zhupi.Training.Storage;

namespace Zhupi.Training.Published.Spelling;

/// <summary>Counts the common substrings of native text.</summary>
internal static class StringFrequenciesStep
{
    private const int MostStrings = 1_400_000;
    private const int LeastCount = 6;
    private const int Rare = -1;

    public static void Run(Workshop workshop)
    {
        var text = string.Join('\n', workshop.Native.Train.Select(workshop.Characters.Fold));
        var strings = CommonStrings(text, LeastCount);

        // All the strings of one count stay or go together, so that whatever is kept has its parts kept too.
        var tooRare = strings.Select(found => found.Count).OrderDescending().ElementAtOrDefault(MostStrings);
        List<(Key, ushort)> entries = [.. strings.Where(found => found.Count > tooRare).Select(found => (
            CharacterModel.KeyOf(text.AsSpan(found.Start, found.Length)),
            (ushort)MathF.Round(MathF.Log(found.Count) / StringFrequencies.LogStep)))];
        new ModelFileWriter().AddCompactTable(StringFrequencies.Section, entries).Save(workshop.ModelPath(StringFrequencies.FileName));
        Console.Error.WriteLine($"{entries.Count} strings occur {Math.Max(tooRare + 1, LeastCount)} times or more");
    }

    /// <summary>The strings within lines that occur often enough, each with the place where it first does.</summary>
    public static List<(int Start, int Length, int Count)> CommonStrings(string text, int leastCount)
    {
        // A string can be common only if both of its parts that are one shorter are, so each round numbers the strings that
        // start at each position from the last round's numbers.
        var numbers = text.Select(character => character == '\n' ? Rare : character).Append(Rare).ToArray();
        var common = new List<(int, int, int)>();
        for (var length = StringFrequencies.Shortest; length <= StringFrequencies.Longest; length++)
        {
            var numberOf = new Dictionary<Key, int>();
            var found = new List<(int Start, int Count)>();
            for (var at = 0; at < text.Length; at++)
            {
                if (numbers[at] == Rare || numbers[at + 1] == Rare)
                {
                    numbers[at] = Rare;
                    continue;
                }

                var key = Key.Of(numbers[at]).With(numbers[at + 1]);
                ref var number = ref CollectionsMarshal.GetValueRefOrAddDefault(numberOf, key, out var known);
                if (!known)
                {
                    number = found.Count;
                    found.Add((at, 0));
                }

                CollectionsMarshal.AsSpan(found)[numbers[at] = number].Count++;
            }

            foreach (ref var number in numbers.AsSpan())
            {
                number = number != Rare && found[number].Count >= leastCount ? number : Rare;
            }

            common.AddRange(found.Where(each => each.Count >= leastCount).Select(each => (each.Start, length, each.Count)));
        }

        return common;
    }
}
