using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Text;

namespace Zhupi.Training.Characters;

/// <summary>Says, from OpenCC's tables and Unihan, which script a character belongs to and what it folds to.</summary>
internal sealed class ScriptTables(string lexicons, Unihan unihan)
{
    // Everyday Taiwan forms that OpenCC leaves alone.
    private static readonly Dictionary<char, char> TaiwanForms = new() { ['妳'] = '你', ['牠'] = '它', ['瞭'] = '了', ['著'] = '着' };

    private readonly Dictionary<char, string> toSimplified = Read(lexicons, "TSCharacters");
    private readonly Dictionary<char, string> toTraditional = Read(lexicons, "STCharacters");
    private readonly Dictionary<char, string> fromJapanese = Read(lexicons, "JPVariantsRev");

    public (char Simplified, ScriptUse Use) Classify(char character)
    {
        const ScriptUse Both = ScriptUse.Traditional | ScriptUse.Simplified;
        if (TaiwanForms.TryGetValue(character, out var plain))
        {
            return (plain, unihan.InMainlandStandard(character) ? Both : ScriptUse.Traditional);
        }

        if (toSimplified.TryGetValue(character, out var simplified))
        {
            return (simplified[0], simplified.Contains(character, StringComparison.Ordinal) ? Both : ScriptUse.Traditional);
        }

        if (unihan.InBig5(character) || unihan.InMainlandStandard(character) || toTraditional.ContainsKey(character))
        {
            // OpenCC prefers some old forms, such as 羣 for 群; where Big5 has only the plain one, that is Traditional too.
            var onlySimplified = toTraditional.TryGetValue(character, out var traditional)
                && !(traditional + VariantCharacters.EverydayInTaiwan).Contains(character, StringComparison.Ordinal)
                && (!unihan.InBig5(character) || traditional.Any(unihan.InBig5));
            return (character, onlySimplified || character == '着' ? ScriptUse.Simplified : Both);
        }

        var standard = fromJapanese.GetValueOrDefault(character, "").Concat(unihan.VariantsOf(character)).FirstOrDefault(unihan.InBig5);
        return standard == default ? (character, Both) : (Classify(standard).Simplified, ScriptUse.None);
    }

    private static Dictionary<char, string> Read(string lexicons, string table) =>
        File.ReadLines(Path.Combine(lexicons, table + ".txt"))
            .Where(line => Han.Is(line[0]) && Han.Is(line[2]))
            .ToDictionary(line => line[0], line => string.Concat(line[2..].Where(Han.Is)));
}
