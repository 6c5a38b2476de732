using System.Globalization;
using Zhupi.Checking.Parts.Ngrams;
using Zhupi.Checking.Storage;
using Zhupi.Training.Corpora;
using Zhupi.Training.Storage;

namespace Zhupi.Training.Ngrams;

/// <summary>Converts the word trigram that lies among the native text, in the ARPA format and in Simplified.</summary>
internal static class WordModelStep
{
    public static void Run(Workshop workshop)
    {
        var folder = Path.Combine(workshop.Folders.Data, "native");
        var arpa = DataFile.Find(folder, "arpa").FirstOrDefault()
            ?? throw new InvalidDataException($"{folder} has no word model, *.arpa or *.arpa.xz.");
        var ids = new Dictionary<string, int> { ["<s>"] = NgramModel.Edge, ["</s>"] = NgramModel.Edge };
        var dictionary = new Dictionary<Key, DictionaryEntry>();
        var entries = new List<(Key, ushort)>();
        var order = 1;
        foreach (var fields in DataFile.Lines(arpa).Select(line => line.Split('\t')).Where(fields => fields.Length > 1))
        {
            var words = fields[1].Split(' ');
            var (probability, backOff) = (NaturalLog(fields[0]), fields.Length > 2 ? NaturalLog(fields[2]) : 0);
            if (words is [var word] && word.Length <= WordModel.LongestWord && ids.TryAdd(word, ids.Count))
            {
                dictionary[WordModel.KeyOf(word)] = new DictionaryEntry(ids[word], probability);
                for (var length = 1; length < word.Length; length++)
                {
                    dictionary.TryAdd(WordModel.KeyOf(word.AsSpan(0, length)), default);
                }
            }

            if (words.All(ids.ContainsKey))
            {
                order = Math.Max(order, words.Length);
                entries.Add((NgramModel.KeyOf([.. words.Select(word => ids[word])]), NgramWriter.Pack(probability, backOff)));
            }
        }

        new ModelFileWriter().AddNgrams(WordModel.Section, order, entries).AddKeyTable(WordModel.DictionarySection, dictionary)
            .Save(workshop.ModelPath(WordModel.FileName));
    }

    private static float NaturalLog(string decimalLog) => float.Parse(decimalLog, CultureInfo.InvariantCulture) * MathF.Log(10);
}
