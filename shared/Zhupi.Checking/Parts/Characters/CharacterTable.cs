using Zhupi.Checking.Storage;
using Zhupi.Checking.Text;

namespace Zhupi.Checking.Parts.Characters;

/// <summary>Facts about single characters: their script, sound and shape, and which others they are mistaken for.</summary>
internal sealed class CharacterTable(ModelFile file) : IModelPart<CharacterTable>
{
    public const string FileName = "characters.bin";

    private readonly MappedArray<CharacterFacts> facts = file.Array<CharacterFacts>("facts");
    private readonly ListTable<Confusable> confusables = new(file, "confusables");

    /// <summary>Only for a character of which <see cref="Han.Is"/> holds.</summary>
    public ref readonly CharacterFacts this[char character] => ref facts[character - Han.First];

    public static CharacterTable Open(ModelFolder folder) => new(folder.Map(FileName));

    public char Simplify(char character) => Han.Is(character) ? this[character].Simplified : character;

    public bool IsStandard(char character, Script script) =>
        !Han.Is(character) || this[character].Use.HasFlag(script == Script.Traditional ? ScriptUse.Traditional : ScriptUse.Simplified);

    /// <summary>The common folded characters that are like a folded one, in either script, in the order of their code points.</summary>
    public ReadOnlySpan<Confusable> ConfusablesOf(char folded) => confusables[Key.Of(folded)];

    public Likeness LikenessOf(char folded, char other)
    {
        foreach (var confusable in ConfusablesOf(folded))
        {
            if (confusable.Character == other)
            {
                return confusable.Likeness;
            }
        }

        return Likeness.None;
    }

    /// <summary>The script that most of the text's telling characters belong to; Traditional when none tells.</summary>
    public Script ScriptOf(ReadOnlySpan<char> text)
    {
        var leadOfSimplified = 0;
        foreach (var character in text)
        {
            leadOfSimplified += (IsStandard(character, Script.Simplified) ? 1 : 0) - (IsStandard(character, Script.Traditional) ? 1 : 0);
        }

        return leadOfSimplified > 0 ? Script.Simplified : Script.Traditional;
    }
}
