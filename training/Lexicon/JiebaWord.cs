using System.Globalization;
using Zhupi.Checking.Analysing;

namespace Zhupi.Training.Lexicon;

/// <summary>A line of jieba's dictionary.</summary>
internal sealed record JiebaWord(string Text, int Count, string Tag)
{
    public static IEnumerable<JiebaWord> ReadAll() =>
        from line in File.ReadLines(JiebaDictionary.FilePath)
        let fields = line.Split(' ')
        where fields.Length == 3
        select new JiebaWord(fields[0], int.Parse(fields[1], CultureInfo.InvariantCulture), fields[2]);
}
