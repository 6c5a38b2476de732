using Zhupi.Checking.Analysing;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Storage;
using Zhupi.Checking.Text;

namespace Zhupi.Checking.Rules;

/// <summary>Writes a rule's own words in the other script. Unlike folding, it leaves letters, digits and punctuation alone.</summary>
internal sealed class ScriptConverter(CharacterTable characters, TraditionalForms forms) : IModelPart<ScriptConverter>
{
    public static ScriptConverter Open(ModelFolder folder) => new(folder.Part<CharacterTable>(), folder.Part<TraditionalForms>());

    public string Convert(string text, Script from, Script to)
    {
        if (from == to)
        {
            return text;
        }

        var folded = characters.Fold(text, from);
        return string.Concat(text.Select((character, at) =>
            !Han.Is(character) ? character : to == Script.Simplified ? folded[at] : forms.Likeliest(folded, at)));
    }
}
