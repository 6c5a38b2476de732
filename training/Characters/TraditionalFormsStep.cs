using Zhupi.Checking.Analysing;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Storage;
using Zhupi.Checking.Text;
using Zhupi.Training.Storage;

namespace Zhupi.Training.Characters;

/// <summary>Counts the Traditional forms of folded characters in native text and in the dictionary's words.</summary>
internal static class TraditionalFormsStep
{
    // The dictionary's spelling of a word outvotes the slips of running text.
    private const int WeightOfWord = 100;

    public static void Run(Workshop workshop)
    {
        var characters = workshop.Characters;
        var words = Cedict.Read(workshop.Folders.Lexicons).Where(entry => !entry.IsVariant && entry.Traditional.Length > 1)
            .Select(entry => entry.Traditional);
        bool IsIn(Script script, string text) => text.All(character => characters.IsStandard(character, script));
        var native = workshop.Native.Train.Where(text => IsIn(Script.Traditional, text) && !IsIn(Script.Simplified, text)).ToList();
        var texts = native.Concat(words).ToList();
        var forms = texts.SelectMany(text => text).Where(Han.Is).CountBy(form => form)
            .GroupBy(form => characters.Simplify(form.Key))
            .ToDictionary(group => group.Key, group => group.Commonest().ToArray());

        var counts = new Dictionary<Key, int>();
        foreach (var (index, text) in texts.Index())
        {
            var folded = characters.Fold(text, Script.Traditional);
            var isWord = index >= native.Count;
            Word[]? cut = isWord ? [new Word(0, folded, "")] : null;
            foreach (var at in Enumerable.Range(0, text.Length).Where(at => Han.Is(text[at])))
            {
                var (alone, before, after) = TraditionalForms.KeysOf(text[at], folded, at);
                counts.Increment(alone);
                if (forms[characters.Simplify(text[at])].Length > 1)
                {
                    // As when it is asked, a character inside a word is paired only within it: 方面 包括 says nothing for 面包.
                    var word = Array.Find(cut ??= Segmenter.Cut(folded), word => word.End > at);
                    var (weight, atEdge) = (isWord ? WeightOfWord : 1, word.Text.Length == 1 ? 1 : 0);
                    counts.Increment(before, at > word.Start ? weight : atEdge);
                    counts.Increment(after, at + 1 < word.End ? weight : atEdge);
                }
            }
        }

        new ModelFileWriter()
            .AddListTable(
                "forms", forms.Where(entry => entry.Value.Any(form => form != entry.Key)).Select(entry => (Key.Of(entry.Key), entry.Value)))
            .AddKeyTable("counts", counts.Where(count => count.Value > 0).ToDictionary())
            .Save(workshop.ModelPath(TraditionalForms.FileName));
    }
}
