using Zhupi.Checking.Analysing;
using Zhupi.Checking.Rules.Measuring;
using Zhupi.Checking.Text;
using Zhupi.Training.Characters;
using Zhupi.Training.Storage;

namespace Zhupi.Training.Lexicon;

/// <summary>Counts the measure words that each noun takes in native text, and adds those that the dictionary lists.</summary>
internal static class MeasureWordsStep
{
    private const int WindowLength = 12;
    private const int LeastUses = 6;

    // The dictionary knows the standard usage, which speech blurs with 個; so it counts for a share of all the text.
    private const float DictionaryWeight = 0.5f;

    public static void Run(Workshop workshop)
    {
        var counts = new Dictionary<(string Noun, char Word), int>();
        foreach (var window in workshop.Native.Train.Select(workshop.Characters.Fold).SelectMany(WindowsOf))
        {
            var sentence = AnalysedSentence.Of(workshop.Characters, window, Script.Simplified);
            foreach (var phrase in MeasurePhrase.AllIn(sentence).Where(IsWhole))
            {
                counts.Increment((phrase.Noun.Text, window[1]));
            }
        }

        var seen = counts.ToLookup(count => count.Key.Noun, count => (count.Key.Word, Weight: (float)count.Value));
        var listed = Cedict.Read(workshop.Folders.Lexicons)
            .SelectMany(entry => entry.MeasureWords.Select(word => (entry.Simplified, Word: word[0])))
            .Where(entry => MeasurePhrase.MayStartAt(['一', entry.Word], 1))
            .Distinct().ToLookup(entry => entry.Simplified, entry => entry.Word);
        var nouns = seen.Where(uses => uses.Sum(use => use.Weight) >= LeastUses).Select(uses => uses.Key)
            .Union(listed.Select(words => words.Key));
        var table = nouns.Select(noun => (MeasureWords.KeyOf(noun), SharesOf([.. seen[noun]], [.. listed[noun]])));
        new ModelFileWriter()
            .AddListTable(MeasureWords.Section, table)
            .Save(workshop.ModelPath(MeasureWords.FileName));
    }

    private static bool IsWhole(MeasurePhrase phrase) => phrase is { Position: 1, Noun.End: < WindowLength - 1 };

    // Cutting only these into words is ten times quicker than cutting all the text.
    private static IEnumerable<string> WindowsOf(string folded) =>
        Enumerable.Range(0, folded.Length).Where(position => MeasurePhrase.MayStartAt(folded, position))
            .Select(position => folded.Substring(position - 1, Math.Min(WindowLength, folded.Length - position + 1)));

    private static MeasureUse[] SharesOf(List<(char Word, float Weight)> seen, List<char> listed)
    {
        var dictionary = Math.Max(seen.Sum(use => use.Weight) * DictionaryWeight, LeastUses);
        List<(char Word, float Weight)> uses = [.. seen, .. listed.Select(word => (word, dictionary / listed.Count))];
        var total = uses.Sum(use => use.Weight);
        return [.. uses.GroupBy(use => use.Word, (word, same) => new MeasureUse(word, same.Sum(use => use.Weight) / total))
            .OrderByDescending(use => use.Share)];
    }
}
