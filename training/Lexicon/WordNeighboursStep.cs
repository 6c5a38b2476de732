using Zhupi.Checking.Analysing;
using Zhupi.Checking.Parts.Lexicon;
using Zhupi.Checking.Parts.Ngrams;
using Zhupi.Checking.Storage;
using Zhupi.Checking.Text;
using Zhupi.Training.Characters;
using Zhupi.Training.Corpora;
using Zhupi.Training.Storage;

namespace Zhupi.Training.Lexicon;

/// <summary>Indexes the characters that stand side by side in the word model's words and the dictionary's common ones.</summary>
internal static class WordNeighboursStep
{
    private const int LeastCount = 8;

    public static void Run(Workshop workshop)
    {
        var modelled = DataFile.Find(Path.Combine(workshop.Folders.Data, "native"), "arpa").Take(1).SelectMany(DataFile.Lines)
            .TakeWhile(line => !line.StartsWith(@"\2-grams", StringComparison.Ordinal))
            .Select(line => line.Split('\t').ElementAtOrDefault(1) ?? "")
            .Where(IsIndexed)
            .ToList();
        var listed = Cedict.Read(workshop.Folders.Lexicons).Where(entry => !entry.IsVariant).Select(entry => entry.Simplified);
        var more = CommonInNativeText(workshop, listed.Where(IsIndexed).Except(modelled));
        var pairs = modelled.Concat(more).SelectMany(word => word.Zip(word[1..])).ToHashSet();
        new ModelFileWriter()
            .AddListTable(ConfusableWords.FollowersSection, Lists(pairs.ToLookup(pair => pair.First, pair => pair.Second)))
            .AddListTable(ConfusableWords.LeadersSection, Lists(pairs.ToLookup(pair => pair.Second, pair => pair.First)))
            .AddCompactTable(ConfusableWords.MoreWordsSection, more.ConvertAll(word => (WordModel.KeyOf(word), (ushort)0)))
            .Save(workshop.ModelPath(ConfusableWords.FileName));
    }

    private static List<string> CommonInNativeText(Workshop workshop, IEnumerable<string> words)
    {
        var counts = words.ToDictionary(word => word, _ => 0).GetAlternateLookup<ReadOnlySpan<char>>();
        foreach (var sentence in workshop.Native.Train.Select(workshop.Characters.Fold))
        {
            for (var start = 0; start < sentence.Length; start++)
            {
                for (var length = 2; length <= Math.Min(WordModel.LongestWord, sentence.Length - start); length++)
                {
                    if (counts.TryGetValue(sentence.AsSpan(start, length), out var word, out var count))
                    {
                        counts.Dictionary[word] = count + 1;
                    }
                }
            }
        }

        return [.. counts.Dictionary.Where(count => count.Value >= LeastCount).Select(count => count.Key)];
    }

    private static bool IsIndexed(string word) => word.Length is > 1 and <= WordModel.LongestWord && Han.All(word);

    private static IEnumerable<(Key, char[])> Lists(ILookup<char, char> neighbours) =>
        neighbours.Select(group => (Key.Of(group.Key), group.Order().ToArray()));
}
